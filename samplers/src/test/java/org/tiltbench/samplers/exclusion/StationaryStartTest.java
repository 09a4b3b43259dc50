package org.tiltbench.samplers.exclusion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Mean;

class StationaryStartTest {
  private static ExclusionProcess symmetric(int sites) {
    return new ExclusionProcess(
        new OpenChain(sites, new Reservoir(1, 0), new Hopping(1, 1), new Reservoir(0, 1)),
        Current.LEFT);
  }

  /**
   * Between densities 1 and 0 the profile is 1 − i/(L+1), and the covariance is −i(L+1−j)/(L(L+1)²)
   * (Spohn). No product start has that. Five standard errors: 1e-5 false failures.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void theFirstAndLaterWalkersHaveTheStationaryCorrelations(int walker) {
    ExclusionProcess process = symmetric(3);
    Lattices lattices = (Lattices) process.walkers(4);
    UniformRandomProvider random = new Seed(5).stream();
    double[] first = new double[60_000];
    double[] both = new double[first.length];
    for (int i = 0; i < first.length; i++) {
      process.start(lattices, 0, 4, random);
      first[i] = lattices.read(walker, 2, 1);
      both[i] = first[i] * lattices.read(walker, 3, 1);
    }
    assertEquals(0.75, Mean.of(first).value(), 5 * Mean.of(first).stderr());
    assertEquals(0.75 * 0.5 - 2.0 / 48, Mean.of(both).value(), 5 * Mean.of(both).stderr());
  }

  @Test
  void aChainTooLongToCoupleSaysSo() {
    assertTrue(symmetric(50).startsExactly());
    assertFalse(symmetric(1000).startsExactly());
  }

  /** One particle on three sites with a closed end has the gap 0.338. */
  @Test
  void aClosedEndSlowsTheRelaxation() {
    OpenChain closed =
        new OpenChain(3, new Reservoir(4, 2), new Hopping(1, 1), new Reservoir(0, 0));
    assertEquals(1 / 0.338, new ExclusionProcess(closed, Current.LEFT).relaxationTime(), 1);
  }

  @Test
  void ratesThatTrapTheLatticeAreRefused() {
    assertThrows(
        BadInputException.class,
        () -> new OpenChain(2, new Reservoir(1, 1), new Hopping(1, 0), new Reservoir(1, 0)));
    assertThrows(
        BadInputException.class,
        () -> new OpenChain(2, new Reservoir(0, 1), new Hopping(1, 1), new Reservoir(0, 1)));
  }
}
