package org.tiltbench.samplers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.brownian.BrownianRing;
import org.tiltbench.samplers.growth.Mrsos;
import org.tiltbench.samplers.heat.Bath;
import org.tiltbench.samplers.heat.HarmonicChain;
import org.tiltbench.samplers.heat.HeatConduction;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;

/** Whatever the bias and the step, a path's likelihood ratio has a mean of one. */
class LikelihoodRatioTest {
  private static final int PATHS = 20_000;

  private static void assertNormalised(MarkovSystem system, Dynamics dynamics, double time) {
    UniformRandomProvider random = new Seed(1).stream();
    Walkers walkers = system.walkers(PATHS);
    system.start(walkers, 0, PATHS, random);
    Increments increments = new Increments(PATHS);
    dynamics.over(time, random).advance(walkers, 0, PATHS, increments);
    Mean mean = Mean.ofLogs(increments.logLikelihoodRatio());
    assertTrue(mean.stderr() < 0.03, mean::toString);
    assertEquals(0, mean.value(), 5 * mean.stderr() + 1e-12);
  }

  @Property(tries = 12, seed = "1")
  void onAChain(
      @ForAll @IntRange(min = 1, max = 5) int particles,
      @ForAll @DoubleRange(min = -0.1, max = 0.1) double lambda) {
    HeatConduction chain =
        new HeatConduction(
            new HarmonicChain(particles, 0.7, new Bath(0.5, 2), new Bath(1.1, 1)), 0.4, 1);
    assertNormalised(chain, chain.biased(lambda), 2);
    assertNormalised(chain, chain.tilted(lambda), 2);
    chain.paperBiases().forEach(bias -> assertNormalised(chain, bias, 0.4));
  }

  @Property(tries = 8, seed = "1")
  void onTheRing(
      @ForAll @DoubleRange(min = -1.5, max = 1.5) double drive,
      @ForAll @DoubleRange(min = -0.2, max = 0.2) double lambda) {
    BrownianRing ring = new BrownianRing(2, 1, drive, 0.01, 1);
    assertNormalised(ring, ring.tilted(lambda), 0.035);
  }

  @Property(tries = 8, seed = "1")
  void onAGrowingLattice(
      @ForAll @IntRange(min = 2, max = 7) int width,
      @ForAll boolean perSpin,
      @ForAll @DoubleRange(min = -0.4, max = 0.4) double lambda) {
    Mrsos lattice = new Mrsos(width, 0.75, 0.2, perSpin, 1);
    assertNormalised(lattice, lattice.tilted(lambda), 4);
    assertNormalised(lattice, lattice.biased(lambda), 4);
  }
}
