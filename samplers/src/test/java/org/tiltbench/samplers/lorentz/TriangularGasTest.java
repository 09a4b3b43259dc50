package org.tiltbench.samplers.lorentz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.chaos.ChaosSampling;
import org.tiltbench.samplers.chaos.ChaosSettings;
import org.tiltbench.samplers.chaos.Orbit;
import org.tiltbench.samplers.importance.DirectDraws;
import org.tiltbench.samplers.importance.RunSizes;

class TriangularGasTest {
  private static final TriangularGas GAS = new TriangularGas(2.2, 0.5);

  private static List<Estimate> run(Function<Run, List<Estimate>> sampler, double work) {
    try (Workers workers = Workers.of(2)) {
      return sampler.apply(new Run(new Seed(1), work, workers));
    }
  }

  @Test
  @Tag("slow")
  void theChainAgreesWithDirectSamplingAndFindsThePublishedTransport() {
    Question tails = new Question.Tail(List.of(3.0, 6.0, 8.0), 16);
    ChaosSampling chain = new ChaosSampling(ChaosSettings.of(ChaosSettings.Proposal.MIXED));
    List<Estimate> sampled = run(run -> chain.estimate(GAS, tails, run), 2.5e8);
    List<Estimate> direct =
        run(run -> new DirectDraws(RunSizes.AUTOMATIC).estimate(GAS, tails, run), 6e7);
    for (int i = 0; i < 3; i++) {
      double stderr = Math.hypot(sampled.get(i).stderr(), direct.get(i).stderr());
      assertTrue(stderr < 0.15, sampled.get(i)::toString);
      assertEquals(direct.get(i).value(), sampled.get(i).value(), 5 * stderr);
    }
    Map<String, Double> seen = sampled.get(0).diagnostics().values();
    assertEquals(0.525, seen.get("mean_free_path"), 0.008);
    assertEquals(2.10, seen.get("lyapunov"), 0.03);
    assertEquals(0.17, seen.get("diffusion"), 0.015);
  }

  /** In doubles the first would lose the start, and the second would change nothing. */
  @Property(tries = 25, seed = "1")
  void theStartIsHeldBeyondADouble(@ForAll long seed) {
    UniformRandomProvider random = new Seed(seed).stream();
    Orbit orbit = GAS.orbit(20);
    orbit.draw(random);
    List<double[]> before = orbit.trace();
    orbit.shift(18, random);
    orbit.shift(-18, random);
    assertArrayEquals(before.get(0), orbit.trace().get(0), 1e-6);
    before = orbit.trace();
    assertTrue(orbit.nudge(1e-19, random));
    List<double[]> after = orbit.trace();
    assertArrayEquals(before.get(10), after.get(10), 1e-9);
    assertFalse(Arrays.equals(before.get(before.size() - 1), after.get(after.size() - 1)));
  }

  @Test
  void refusesOverlapAndTimesBeyondItsPrecision() {
    assertThrows(BadInputException.class, () -> new TriangularGas(1.9, 1));
    assertThrows(BadInputException.class, () -> GAS.orbit(40));
  }
}
