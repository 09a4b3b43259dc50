package org.tiltbench.samplers.exclusion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/** Statistical assertions here are at five standard errors: under 1e-4 false failures in all. */
class KernelTest {
  private static final int WALKERS = 700;

  private static OpenChain chain(int sites) {
    return new OpenChain(
        sites, new Reservoir(1.3, 0.4), new Hopping(0.9, 0.35), new Reservoir(0.2, 0.7));
  }

  private record Moved(Lattices before, Lattices after, Increments increments) {}

  private static Moved move(OpenChain chain, Dynamics dynamics, double time, long seed) {
    UniformRandomProvider random = new Seed(seed).stream();
    Lattices before = new Lattices(chain.sites(), WALKERS);
    Lattices after = new Lattices(chain.sites(), WALKERS);
    for (int walker = 0; walker < WALKERS; walker++) {
      for (int site = 1; site <= chain.sites(); site++) {
        before.set(walker, site, random.nextBoolean());
      }
      after.copy(walker, before, walker);
    }
    Increments increments = new Increments(WALKERS);
    dynamics.over(time, random).advance(after, 0, WALKERS, increments);
    return new Moved(before, after, increments);
  }

  /** What enters on the left and is not found on a site has crossed that site's right bond. */
  @Property(tries = 40, seed = "1")
  void particlesAreConservedAcrossWords(
      @ForAll @IntRange(min = 1, max = 140) int sites, @ForAll long seed) {
    OpenChain chain = chain(sites);
    Moved left = move(chain, new ExclusionProcess(chain, Current.LEFT).natural(), 2, seed);
    Moved total = move(chain, new ExclusionProcess(chain, Current.TOTAL).natural(), 2, seed);
    for (int walker = 0; walker < WALKERS; walker++) {
      double crossed = left.increments.current()[walker];
      double sum = crossed;
      for (int site = 1; site <= sites; site++) {
        crossed -= left.after.read(walker, site + 1, 1) - left.before.read(walker, site + 1, 1);
        sum += crossed;
      }
      assertEquals(sum, total.increments.current()[walker]);
    }
  }

  @Property(tries = 30, seed = "2")
  void escapeExcessIsTheSumOverOpenHops(
      @ForAll @IntRange(min = 1, max = 140) int sites, @ForAll long seed) {
    OpenChain chain = chain(sites);
    BondRates rates = BondRates.of(sites, chain.left(), chain.hopping(), chain.right());
    double[] field = new SplittableRandom(seed).doubles(sites + 1, -1, 1).toArray();
    BondRates driven = rates.driven(field);
    Moved moved = move(chain, new BiasedHops(rates, driven, Current.TOTAL), 1e-12, seed);
    for (int walker = 0; walker < 20; walker++) {
      double excess = 0;
      for (int bond = 0; bond <= sites; bond++) {
        boolean source = bond == 0 || moved.before.occupied(walker, bond);
        boolean target = bond < sites && moved.before.occupied(walker, bond + 1);
        excess += source && !target ? driven.right(bond) - rates.right(bond) : 0;
        source = bond == sites || moved.before.occupied(walker, bond + 1);
        target = bond > 0 && moved.before.occupied(walker, bond);
        excess += source && !target ? driven.left(bond) - rates.left(bond) : 0;
      }
      assertEquals(excess, moved.increments.logLikelihoodRatio()[walker] / 1e-12, 1e-10);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 43, 90})
  void likelihoodRatiosAverageToOne(int sites) {
    ExclusionProcess process = new ExclusionProcess(chain(sites), Current.TOTAL);
    double lambda = 0.6 / Math.sqrt(sites);
    for (Dynamics dynamics : List.of(process.tilted(lambda), process.biased(-lambda))) {
      double[] logs =
          IntStream.range(0, 40)
              .mapToObj(
                  seed -> move(chain(sites), dynamics, 1.5, seed).increments.logLikelihoodRatio())
              .flatMapToDouble(Arrays::stream)
              .toArray();
      Mean mean = Mean.ofLogs(logs);
      assertTrue(mean.stderr() < 0.01);
      assertEquals(0, mean.value(), 5 * mean.stderr());
    }
  }

  /**
   * In equilibrium at half filling each bond, straddling two words or not, hops at its rate / 4.
   */
  @Test
  void everyBondOfALongChainHopsAtItsRate() {
    OpenChain chain =
        new OpenChain(1000, new Reservoir(0.5, 0), new Hopping(1, 0), new Reservoir(0, 0.5));
    Moved moved = move(chain, new ExclusionProcess(chain, Current.TOTAL).natural(), 4, 3);
    Mean hops = Mean.of(moved.increments.current());
    assertEquals(1001 * 4 * 0.25, hops.value(), 5 * hops.stderr());
    assertTrue(hops.stderr() < 2);
  }

  @Test
  void aCurrentBeyondTheTallyOfAWordIsCountedInFull() {
    ExclusionProcess process =
        new ExclusionProcess(
            new OpenChain(1, new Reservoir(1, 0), new Hopping(0, 0), new Reservoir(0, 1)),
            Current.LEFT);
    Increments increments = new Increments(1);
    process.natural().over(4e6, new Seed(4).stream()).advance(process.walkers(1), 0, 1, increments);
    // A renewal process with two unit stages has mean T/2 and variance T/4.
    assertEquals(2e6, increments.current()[0], 5 * 1000);
  }

  /**
   * One kernel serves many short chains at once, and another a single walker. The rates leave a
   * rare clock to the first.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9, 37})
  void bothNaturalKernelsGiveOneLaw(int sites) {
    ExclusionProcess process =
        new ExclusionProcess(
            new OpenChain(
                sites,
                new Reservoir(1e-4, 1.3e-4),
                new Hopping(0.9, 0.35),
                new Reservoir(0.7, 0.2)),
            Current.TOTAL);
    int count = 20_000;
    Mean[] means = new Mean[2];
    for (int kernel = 0; kernel < 2; kernel++) {
      Walkers walkers = process.walkers(count);
      Increments increments = new Increments(count);
      Propagator propagator = process.natural().over(20, new Seed(kernel).stream());
      int width = kernel == 0 ? 1 : count;
      for (int from = 0; from < count; from += width) {
        propagator.advance(walkers, from, from + width, increments);
      }
      means[kernel] = Mean.of(increments.current());
    }
    assertEquals(
        means[0].value(), means[1].value(), 5 * Math.hypot(means[0].stderr(), means[1].stderr()));
  }

  @Test
  void aRateTooSmallForAnyCellStillActs() {
    OpenChain chain =
        new OpenChain(1, new Reservoir(1e-4, 0), new Hopping(0, 0), new Reservoir(0, 1));
    Increments increments = new Increments(WALKERS);
    ExclusionProcess process = new ExclusionProcess(chain, Current.LEFT);
    process
        .natural()
        .over(5e4, new Seed(5).stream())
        .advance(process.walkers(WALKERS), 0, WALKERS, increments);
    Mean entries = Mean.of(increments.current());
    assertEquals(5, entries.value(), 5 * entries.stderr());
  }
}
