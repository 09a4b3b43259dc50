package org.tiltbench.reference.internal.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertAgree;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;
import static org.tiltbench.reference.internal.core.Examples.logMoment;
import static org.tiltbench.reference.internal.core.Examples.logP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.chains.GeneratingFunction;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.coin.CoinSolution;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.RateFunction;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Poisson;
import org.tiltbench.reference.internal.numerics.Vectors;
import org.tiltbench.reference.internal.numerics.WideVector;

class TasepRingSolutionTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/tasep-ring.csv", numLinesToSkip = 1)
  void matchesIndependentValues(int sites, int particles, boolean discrete, double at, double psi) {
    Bounded answer = new TasepRingSolution(sites, particles, discrete).psi(at);
    assertEquals(psi, answer.value(), 1e-9 * Math.abs(psi));
    assertTrue(answer.error() < 1e-9 * Math.abs(psi));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-50, -3, -0.3, -0.02, -1e-3, 1e-3, 0.02, 0.3, 3, 50})
  void betheAgreesWithTheTiltedMatrixAtEveryFilling(double lambda) {
    for (int sites = 2; sites <= 10; sites++) {
      for (int particles = 1; particles < sites; particles++) {
        JumpProcess process = new Ring(sites, particles).process();
        List<WideVector> flat = List.of(WideVector.ones(process.states()));
        Bounded matrix = new GeneratingFunction(process, at -> flat).psi(lambda);
        Bounded bethe = new TasepRingSolution(sites, particles, false).psi(lambda);
        assertAgree(matrix, bethe, 1e-11 * (1 + Math.abs(matrix.value())));
      }
    }
  }

  @Test
  void theLargestRingHasItsLimitsInLambda() {
    TasepRingSolution ring = new TasepRingSolution(8000, 4000, false);
    assertEquals(new Bounded(0, 0), ring.psi(0));
    assertHolds(1e-200 * 4000 * 4000 / 7999, ring.psi(1e-200), 1e-210);
    assertHolds(-1, ring.psi(-100), 1e-9);
    double fermions = Math.exp(100) / Math.sin(Math.PI / 8000);
    assertHolds(fermions, ring.psi(100), 1e-12 * fermions);
  }

  @Test
  void aLoneHoleIsAPoissonProcessOrACoin() {
    TasepRingSolution continuous = new TasepRingSolution(5, 4, false);
    assertHolds(Math.expm1(0.7), continuous.psi(0.7, 3), 1e-11);
    assertHolds(new Poisson(3).logProbability(9), logP(continuous, 9, 3), 1e-10);
    TasepRingSolution discrete = new TasepRingSolution(5, 4, true);
    CoinSolution coin = new CoinSolution(0.2);
    assertAgree(coin.psi(0.7), discrete.psi(0.7, 30), 1e-12);
    List<Double> threshold = List.of(20.5);
    assertAgree(
        coin.logTails(threshold, 30).get(0), discrete.logTails(threshold, 30).get(0), 1e-11);
    assertEquals(coin.span(-9, 30), discrete.span(-9, 30));
    assertEquals(
        coin.cloningStepVariance(0.7, 3, false),
        discrete.cloningStepVariance(0.7, 3, false),
        1e-12);
  }

  @Test
  void theDiscreteClockStartsUniformAndHopsAtMostOnceAStep() {
    TasepRingSolution ring = new TasepRingSolution(12, 6, true);
    assertHolds(Math.log(6.0 * 6 / (12 * 11)), logP(ring, 1, 1), 1e-10);
    assertEquals(new Support(0, 40), ring.defaultSpan(40));
    assertEquals(new Bounded(Logs.ZERO, 0), logP(ring, 41, 40));
    assertEquals(List.of(new Bounded(Logs.ZERO, 0)), ring.logTails(List.of(40.0), 40));
  }

  @Test
  void bothEndsOfALongDiscreteLawDecayAtTheRatesOfTheEdges() {
    TasepRingSolution ring = new TasepRingSolution(7, 3, true);
    for (long q = 0; q <= 1; q++) {
      double decay = logP(ring, q * 1000, 1000).value() - logP(ring, q * 2400, 2400).value();
      assertEquals(decay / 1400, RateFunction.at(ring, (double) q).value(), 1e-12);
    }
    assertHolds(
        logMoment(ring, ring.defaultSpan(2400), -4, 2400) / 2400, ring.psi(-4, 2400), 1e-12);
  }

  /** Two particles on four sites are adjacent (one hop) or opposite (two), and hops swap these. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void discreteCloningVarianceMatchesTwoStates(boolean tilted) {
    double z = Math.exp(0.8);
    double[][] step = {{0.75, z / 4}, {z / 2, 0.5}};
    double root = (5 + Math.sqrt(1 + 8 * z * z)) / 8;
    double[] h = {1, (root - 0.75) / step[0][1]};
    double[] r = {1, (root - 0.75) / step[1][0]};
    double[] moment = {h[0] * h[0], h[1] * h[1]};
    for (int n = 0; n < 3; n++) {
      double[] before = moment.clone();
      for (int i = 0; i < 2; i++) {
        double stay = step[i][i] * before[i];
        double hop = step[i][1 - i] * before[1 - i];
        moment[i] = tilted ? (1 + (z - 1) * (i + 1) / 4) * (stay + hop) : stay + z * hop;
      }
    }
    double mean = Math.pow(root, 3) * Vectors.dot(r, h);
    assertEquals(
        (r[0] + r[1]) * Vectors.dot(r, moment) / (mean * mean) - 1,
        new TasepRingSolution(4, 2, true).cloningStepVariance(0.8, 3, tilted),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLongestTimeHasTheLongTimePsi(boolean discrete) {
    TasepRingSolution ring = new TasepRingSolution(12, 6, discrete);
    assertEquals(ring.psi(-0.5).value(), ring.psi(-0.5, 1e12).value(), 1e-11);
  }

  @Test
  void theRingNeverRunsBackwards() {
    TasepRingSolution ring = new TasepRingSolution(100, 50, false);
    assertTrue(ring.affinity().isEmpty());
    assertEquals(Double.POSITIVE_INFINITY, RateFunction.at(ring, -0.1).value());
    assertHolds(1, RateFunction.at(ring, 0), 0);
  }

  @Test
  void refusesWhatIsPastItsLimits() {
    TasepRingSolution large = new TasepRingSolution(21, 10, true);
    TasepRingSolution small = new TasepRingSolution(6, 3, true);
    assertRefused("sites", () -> new TasepRingSolution(8001, 1, true));
    assertRefused("particles", () -> new TasepRingSolution(5, 5, true));
    assertRefused("lambda", () -> large.psi(Double.NaN));
    assertRefused("configurations", () -> large.psi(1, 1));
    assertRefused("configurations", () -> large.defaultSpan(1));
    assertRefused("configurations", () -> large.cloningStepVariance(1, 1, true));
    assertRefused("whole number", () -> small.psi(1, 2.5));
    assertRefused("whole number", () -> small.cloningStepVariance(1, 0.5, true));
    assertRefused("cost limit", () -> logP(small, 0, 1e9));
  }

  private static void assertRefused(String cause, Executable question) {
    String message = assertThrows(NoExactAnswerException.class, question).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
