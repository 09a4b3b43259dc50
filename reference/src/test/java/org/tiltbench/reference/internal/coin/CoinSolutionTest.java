package org.tiltbench.reference.internal.coin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;
import static org.tiltbench.reference.internal.core.Examples.logP;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Logs;

class CoinSolutionTest {
  private final CoinSolution coin = new CoinSolution(0.3);

  @ParameterizedTest
  @CsvSource({
    "0.5, 100, 100, -69.314718056",
    "0.3, 50, 0, -17.8337471969",
    "0.3, 50, 15, -2.1008951385",
    "0.3, 50, 50, -60.1986402163",
    "0.3, 310, 310, -373.231569341"
  })
  void matchesIndependentValues(double p, int tosses, int heads, double expected) {
    assertEquals(expected, logP(new CoinSolution(p), heads, tosses).value(), -1e-11 * expected);
  }

  @Test
  void theSupportRunsFromNoHeadsToAll() {
    Bounded impossible = new Bounded(Double.NEGATIVE_INFINITY, 0);
    assertEquals(new Support(0, 2000), coin.defaultSpan(2000));
    assertEquals(impossible, logP(coin, -1, 10));
    assertEquals(impossible, logP(coin, 11, 10));
    List<Bounded> tails = coin.logTails(List.of(-0.5, 0.0, 9.5, 10.0), 10);
    assertEquals(0, tails.get(0).value());
    assertHolds(Math.log1p(-Math.pow(0.7, 10)), tails.get(1), 1e-12);
    assertHolds(10 * Math.log(0.3), tails.get(2), 1e-12);
    assertEquals(impossible, tails.get(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-100, -1, 0, 0.2, 100})
  void psiIsTheMomentOfTheLargestDistribution(double lambda) {
    List<Bounded> logs = coin.logProbabilities(coin.defaultSpan(100_000), 100_000);
    double[] terms = new double[logs.size()];
    Arrays.setAll(terms, k -> logs.get(k).value() + lambda * k);
    assertEquals(Logs.sum(terms) / 100_000, coin.psi(lambda, 100_000).value(), 1e-13);
  }

  @Test
  void onlyPlainWalkersHaveUnequalWeights() {
    double ratio = (0.7 + 0.3 * Math.exp(2)) / Math.pow(0.7 + 0.3 * Math.exp(1), 2);
    assertEquals(Math.pow(ratio, 3) - 1, coin.cloningStepVariance(1, 3, false), 1e-14);
    assertEquals(0, coin.cloningStepVariance(1, 3, true));
  }
}
