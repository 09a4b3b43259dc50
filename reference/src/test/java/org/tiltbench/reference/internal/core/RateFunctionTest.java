package org.tiltbench.reference.internal.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.coin.CoinSolution;
import org.tiltbench.reference.internal.exclusion.ExclusionSolution;
import org.tiltbench.reference.internal.exclusion.OpenLattice;

class RateFunctionTest {
  private static final Bounded UNREACHABLE = new Bounded(Double.POSITIVE_INFINITY, 0);

  private final CoinSolution coin = new CoinSolution(0.3);

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.1, 0.3, 0.5, 0.999999})
  void theCoinGivesTheRelativeEntropy(double q) {
    double entropy = q * Math.log(q / 0.3) + (1 - q) * Math.log((1 - q) / 0.7);
    assertHolds(entropy, RateFunction.at(coin, q), 1e-11);
  }

  @Test
  void theCoinIsFiniteAtItsEdgesAndInfinitePastThem() {
    assertHolds(-Math.log(0.7), RateFunction.at(coin, 0), 1e-15);
    assertHolds(-Math.log(0.3), RateFunction.at(coin, 1), 1e-15);
    assertEquals(UNREACHABLE, RateFunction.at(coin, Math.nextUp(1.0)));
    assertEquals(UNREACHABLE, RateFunction.at(coin, -1e-300));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTasepStopsAtItsSlowestRateAndNeverRunsBackwards(boolean total) {
    ExclusionSolution tasep =
        new ExclusionSolution(new OpenLattice(5, 0.7, 0, 0, 0.4, 1, 0, total));
    assertHolds(0.4, RateFunction.at(tasep, 0), 1e-12);
    assertEquals(UNREACHABLE, RateFunction.at(tasep, -1e-9));
  }
}
