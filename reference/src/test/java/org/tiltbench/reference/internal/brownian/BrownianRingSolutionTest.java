package org.tiltbench.reference.internal.brownian;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertAgree;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Examples;
import org.tiltbench.reference.internal.core.Laws;
import org.tiltbench.reference.internal.core.RateFunction;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Logs;

class BrownianRingSolutionTest {
  private static final BrownianRingSolution RING = new BrownianRingSolution(2, 1, 0.8, 1);
  private static final double FORCE = 2 * Math.PI * 2 * 0.8;

  @ParameterizedTest
  @CsvFileSource(resources = "/brownian-ring.csv", numLinesToSkip = 1)
  void matchesAnIndependentComputation(double drive, double lambda, double psi) {
    Bounded answer = new BrownianRingSolution(2, 1, drive, 1).psi(lambda);
    assertEquals(psi, answer.value(), 1e-11 * Math.abs(psi));
    assertTrue(answer.error() < 1e-9);
  }

  @Property(tries = 15, seed = "1")
  void finiteTimesGrowAtTheRateOfTheMirrorImage(
      @ForAll @DoubleRange(min = 0.7, max = 5) double temperature,
      @ForAll @DoubleRange(min = -2, max = 2) double drive,
      @ForAll @DoubleRange(min = -0.5, max = 1) double lambda) {
    BrownianRingSolution ring = new BrownianRingSolution(-1.5, temperature, drive, 1);
    Bounded early = ring.psi(-1 - lambda, 5);
    Bounded late = ring.psi(-1 - lambda, 10);
    Bounded slope = new Bounded(2 * late.value() - early.value(), 2 * late.error() + early.error());
    assertAgree(ring.psi(lambda), slope, 1e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.25})
  void theMeanCurrentIsStratonovichs(double temperature) {
    // The velocity is temperature·(1 − exp(−f/T)) / ∫∫ exp((V(x + y) − V(x) − f·y)/T) dx dy.
    double integral =
        new GaussIntegratorFactory()
            .legendre(60, 0, 1)
            .integrate(
                y ->
                    IntStream.range(0, 100)
                            .mapToDouble(
                                i ->
                                    Math.exp(
                                        (potential(i / 100.0 + y)
                                                - potential(i / 100.0)
                                                - FORCE * y)
                                            / temperature))
                            .sum()
                        / 100);
    double mean = -FORCE * Math.expm1(-FORCE / temperature) / integral;
    BrownianRingSolution ring = new BrownianRingSolution(2, temperature, 0.8, 1);
    assertEquals(
        mean, (ring.psi(1e-5, 0.3).value() - ring.psi(-1e-5, 0.3).value()) / 2e-5, 1e-6 * mean);
  }

  private static double potential(double x) {
    return 2 * Math.cos(2 * Math.PI * x);
  }

  @Test
  void aNearlyFlatRingIsGaussianFarIntoItsTails() {
    // The potential changes ln P by about its amplitude squared.
    BrownianRingSolution flat = new BrownianRingSolution(1e-3, 1, 1000, 1);
    double mean = 4 * Math.PI * Math.PI;
    for (double z : new double[] {-2, 0, 3, 9, 20}) {
      double threshold = mean + z * Math.sqrt(2 * mean);
      assertEquals(
          Math.log(Erf.erfc(z / Math.sqrt(2)) / 2),
          flat.logTails(List.of(threshold), 1).get(0).value(),
          1e-5);
    }
  }

  @Test
  void theLawAgreesWithItsMoments() {
    for (double lambda : new double[] {0, -0.6, 0.3}) {
      Laws.assertBinsGivePsi(new BrownianRingSolution(2, 1, 0.8, 0.5), lambda, 0.25, 1e-9);
    }
    Laws.assertTailsSumBins(RING, 0.25);
    Laws.assertSpanIsTight(RING, 0.25);
  }

  @Test
  void aBinWiderThanTheLawHoldsItAll() {
    BrownianRingSolution wide = new BrownianRingSolution(2, 1, 0.8, 1e6);
    assertEquals(new Support(0, 0), wide.defaultSpan(1));
    assertHolds(0, Examples.logP(wide, 0, 1), 1e-14);
  }

  @Test
  void theErrorOfHeunsSchemeIsOfSecondOrder() {
    Laws.assertSecondOrder(RING, RING::stepped, 1e-4, s -> s.psi(0.25).value());
    Laws.assertSecondOrder(RING, RING::stepped, 1e-4, s -> s.psi(-0.7, 0.25).value());
    Laws.assertSecondOrder(RING, RING::stepped, 1e-4, s -> Examples.logP(s, 40, 0.25).value());
  }

  @Test
  void simulatedHeunStepsFollowTheSteppedLaw() {
    SplittableRandom random = new SplittableRandom(1);
    double[] stationary = stationaryPoints(random, 40_000);
    double[] entropy = new double[stationary.length];
    double h = 0.1 / 7;
    for (int i = 0; i < entropy.length; i++) {
      double x = stationary[i];
      for (int step = 0; step < 7; step++) {
        double kick = Math.sqrt(2 * h) * random.nextGaussian();
        x += (drift(x) + drift(x + drift(x) * h + kick)) * h / 2 + kick;
      }
      entropy[i] = FORCE * (x - stationary[i]);
    }
    Laws.assertSamplesFollow(RING.stepped(0.016), 0.1, entropy, 0.1, List.of(0.0, 5.0, 12.0));
  }

  private static double drift(double x) {
    return FORCE + 4 * Math.PI * Math.sin(2 * Math.PI * x);
  }

  /** Draws from the stationary density, ∫₀¹ exp(V(x + y) − V(x) − f·y) dy, by rejection. */
  private static double[] stationaryPoints(SplittableRandom random, int count) {
    double[] points = new double[count];
    for (int i = 0; i < count; ) {
      double x = random.nextDouble();
      double y = random.nextExponential() / FORCE;
      if (random.nextExponential() > 4 + potential(x) - potential(x + y)) {
        points[i++] = x;
      }
    }
    return points;
  }

  @Test
  void cloningOnANearlyFlatRingHasLognormalOrEqualWeights() {
    BrownianRingSolution flat = new BrownianRingSolution(1e-3, 1, 1000, 1);
    double theta = 0.3 * 2 * Math.PI;
    assertEquals(
        Math.expm1(2 * theta * theta * 0.1), flat.cloningStepVariance(0.3, 0.1, false), 1e-5);
    assertEquals(0, flat.cloningStepVariance(0.3, 0.1, true), 1e-6);
  }

  @Test
  void tiltedCloningAddsTheGirsanovWeightsVariance() {
    // To second order in the amplitude, W·h varies by the martingale part of h = 1 +
    // Re(c·e^(2πix)).
    double amplitude = 0.01;
    double force = 2 * Math.PI;
    double theta = 0.3 * force;
    double k = 2 * Math.PI;
    double c = theta * k * amplitude / Math.hypot(k * k, k * (force + 2 * theta));
    double expected = c * c / 2 + 0.1 * k * k * c * c;
    assertEquals(
        expected,
        new BrownianRingSolution(amplitude, 1, 100, 1).cloningStepVariance(0.3, 0.1, true),
        1e-3 * expected);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.8", "2, 0"})
  void withoutAForceThereIsNoEntropy(double amplitude, double drive) {
    BrownianRingSolution ring = new BrownianRingSolution(amplitude, 1, drive, 1).stepped(0.001);
    assertEquals(new Bounded(0, 0), ring.psi(3, 2));
    assertEquals(new Support(0, 0), ring.defaultSpan(2));
    assertEquals(
        List.of(new Bounded(0, 0), new Bounded(Logs.ZERO, 0)),
        ring.logTails(List.of(-0.1, 0.0), 2));
    assertEquals(Double.POSITIVE_INFINITY, RateFunction.at(ring, 1).value());
  }

  @Test
  void refusesWhatItCannotDo() {
    Laws.assertRefused("temperature", () -> new BrownianRingSolution(2, 0.01, 0.8, 1));
    Laws.assertRefused("drive", () -> new BrownianRingSolution(2, 1, Double.NaN, 1));
    Laws.assertRefused("bin", () -> new BrownianRingSolution(2, 1, 0.8, 0));
    Laws.assertRefused("step", () -> RING.stepped(0.03));
    Laws.assertRefused("temperature * time", () -> RING.defaultSpan(1e-5));
    Laws.assertRefused(
        "wider bins", () -> new BrownianRingSolution(2, 1, 0.8, 1e-6).defaultSpan(1));
    Laws.assertRefused(
        "low a temperature", () -> new BrownianRingSolution(2, 0.1, 0.8, 1).psi(-0.5));
  }
}
