package org.tiltbench.reference.internal.heat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertAgree;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Examples;
import org.tiltbench.reference.internal.core.Laws;
import org.tiltbench.reference.internal.core.RateFunction;

class HeatChainSolutionTest {
  private static final Bounded INFINITE = new Bounded(Double.POSITIVE_INFINITY, 0);
  private static final HeatChainSolution ONE = paper(1);
  private static final HeatChainSolution TWO = paper(2);

  private static HeatChainSolution paper(int particles) {
    return particles == 1
        ? new HeatChainSolution(1, 1, 0.8, 0.2, 1.1875, 0.25, 1)
        : new HeatChainSolution(particles, 1, Math.sqrt(2), Math.sqrt(2), 10, 12, 1);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/heat-chain.csv", numLinesToSkip = 1)
  void matchesAnIndependentComputation(int particles, Double time, double lambda, double psi) {
    Bounded answer =
        time == null ? paper(particles).psi(lambda) : paper(particles).psi(lambda, time);
    assertEquals(psi, answer.value(), Double.isFinite(psi) ? 1e-11 * Math.abs(psi) : 0);
    assertTrue(answer.error() < 1e-11);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.0833, -0.04, 0.02, 0.0999})
  void twoParticlesGiveTheSixthRoot(double lambda) {
    double psi = Math.sqrt(2) * (1 - Math.pow((1 - 10 * lambda) * (1 + 12 * lambda), 1.0 / 6));
    assertEquals(psi, TWO.psi(lambda).value(), 1e-12);
  }

  @Test
  void aLongChainForgetsItsLength() {
    assertEquals(paper(40).psi(0.03).value(), paper(1000).psi(0.03).value(), 1e-12);
    assertEquals(INFINITE, paper(1000).psi(-0.084));
    assertEquals(INFINITE, paper(1000).psi(0.101));
  }

  /** Transmission and the Riccati equation share no code, and must also diverge together. */
  @Property(tries = 80, seed = "1")
  void finiteTimesApproachTheLimit(
      @ForAll @IntRange(min = 1, max = 4) int particles,
      @ForAll @DoubleRange(min = 0.2, max = 3) double spring,
      @ForAll @DoubleRange(min = 0.2, max = 3) double gamma,
      @ForAll @DoubleRange(min = 0.3, max = 3) double tempRight,
      @ForAll @DoubleRange(min = -2, max = 1.3) double lambda) {
    HeatChainSolution chain =
        new HeatChainSolution(particles, spring, 0.777, gamma, 1.0123, tempRight + 1e-3, 1);
    assertEquals(chain.psi(lambda).value(), chain.psi(lambda, 1e12).value(), 1e-9);
  }

  @Test
  void oneParticleDivergesAtItsBoundaryTerms() {
    // The start diverges where P = 1/⟨v²⟩ = 1 solves the Riccati equation.
    double edge = -22.0 / 19;
    assertEquals(-0.1, ONE.psi(edge + 1e-9).value(), 1e-9);
    assertEquals(INFINITE, ONE.psi(edge - 1e-9));
    assertEquals(0.2, ONE.psi(1 / 1.1875 - 1e-9).value(), 1e-8);
    assertEquals(INFINITE, ONE.psi(1 / 1.1875 + 1e-9));
    assertTrue(Double.isFinite(ONE.psi(1 / 1.1875 + 1e-3, 1).value()));
    assertTrue(ONE.affinity().isEmpty());
  }

  @Test
  void aStrongerRightBathMovesTheUpperEdge() {
    // Visco's form, with γ = 1 and 4·γ_L·γ_R = 0.64, holds past 1/tempLeft = 1.
    double psi = (1 - Math.sqrt(1 - 0.64 * 1.2 * 1.2)) / 2;
    assertHolds(psi, new HeatChainSolution(1, 1, 0.2, 0.8, 1, 1, 1).psi(1.2), 1e-13);
  }

  @Test
  void theEdgesOfTwoParticlesAreFinite() {
    assertHolds(Math.sqrt(2), TWO.psi(0.1), 1e-15);
    assertHolds(Math.sqrt(2), TWO.psi(-1.0 / 12), 0.02);
    assertEquals(Math.sqrt(2), TWO.psi(0.1 - 1e-9, 1).value(), 1e-6);
  }

  @Test
  void theSymmetryHoldsWithAndWithoutSteps() {
    HeatChainSolution chain = new HeatChainSolution(3, 1.3, 0.6, 1.1, 2, 1.5, 1);
    for (HeatChainSolution solution : List.of(chain, chain.stepped(0.4))) {
      assertAgree(solution.psi(0.2), solution.psi(-solution.affinity().orElseThrow() - 0.2), 1e-11);
    }
  }

  @Test
  void theLawAgreesWithItsMoments() {
    for (double lambda : new double[] {0, -0.04, 0.04}) {
      Laws.assertBinsGivePsi(TWO, lambda, 100, 1e-9);
    }
    Laws.assertBinsGivePsi(ONE, -0.4, 200, 1e-9);
    for (HeatChainSolution chain : List.of(ONE, TWO)) {
      Laws.assertTailsSumBins(chain, 100);
      Laws.assertSpanIsTight(chain, 100);
    }
  }

  @Test
  void theSplittingsErrorIsOfSecondOrder() {
    for (HeatChainSolution chain : List.of(ONE, TWO)) {
      Laws.assertSecondOrder(chain, chain::stepped, 0.05, s -> s.psi(0.05).value());
      Laws.assertSecondOrder(chain, chain::stepped, 0.05, s -> s.psi(-0.05, 10).value());
      Laws.assertSecondOrder(chain, chain::stepped, 0.05, s -> Examples.logP(s, 40, 100).value());
    }
  }

  /** Equal temperatures make the start Gibbs's, and a long step sets the scheme apart. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void simulatedStepsFollowTheSteppedLaw(int particles) {
    SplittableRandom random = new SplittableRandom(particles);
    double[] heat = new double[40_000];
    Arrays.setAll(heat, i -> simulate(particles, random));
    HeatChainSolution stepped =
        new HeatChainSolution(particles, 1.5, 0.9, 1.4, 2, 2, 1).stepped(0.65);
    Laws.assertSamplesFollow(stepped, 12, heat, 0.08, List.of(-3.0, 1.0, 8.0));
  }

  private static double simulate(int n, SplittableRandom random) {
    double h = 12.0 / 19;
    double[] v = new double[n];
    double[] x = new double[n];
    Arrays.setAll(v, i -> Math.sqrt(2) * random.nextGaussian());
    Arrays.setAll(x, i -> i == 0 ? 0 : x[i - 1] + Math.sqrt(2 / 1.5) * random.nextGaussian());
    double heat = 0;
    for (int step = 0; step < 19; step++) {
      heat += bath(v, 0, 0.9 * h / 2, random);
      bath(v, n - 1, 1.4 * h / 2, random);
      kick(x, v, h / 2);
      Arrays.setAll(x, i -> x[i] + h * v[i]);
      kick(x, v, h / 2);
      bath(v, n - 1, 1.4 * h / 2, random);
      heat += bath(v, 0, 0.9 * h / 2, random);
    }
    return heat;
  }

  private static double bath(double[] v, int i, double damping, SplittableRandom random) {
    double before = v[i];
    v[i] =
        Math.exp(-damping) * before
            + Math.sqrt(-2 * Math.expm1(-2 * damping)) * random.nextGaussian();
    return (v[i] * v[i] - before * before) / 2;
  }

  private static void kick(double[] x, double[] v, double time) {
    for (int i = 1; i < x.length; i++) {
      double impulse = 1.5 * (x[i] - x[i - 1]) * time;
      v[i - 1] += impulse;
      v[i] -= impulse;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void simulatedWeightsHaveTheCloningVariance(boolean tilted) {
    // One particle with noise 2: h = exp(p·v²/2), and r is normal with variance 1/(friction +
    // rate)·2.
    double lambda = 0.15;
    double friction = 1 - 2 * 0.95 * lambda;
    double potential = 0.8 * lambda * (1.1875 * lambda - 1);
    double rate = Math.sqrt(friction * friction - 4 * potential);
    double p = (friction - rate) / 2;
    double variance = 2 / (friction + rate);
    double mean = Math.exp(0.5 * ONE.psi(lambda).value()) / Math.sqrt(1 - p * variance);
    SplittableRandom random = new SplittableRandom(7);
    double[] weights = new double[40_000];
    double h = 0.5 / 50;
    for (int i = 0; i < weights.length; i++) {
      double v = Math.sqrt(variance) * random.nextGaussian();
      double log = 0;
      for (int step = 0; step < 50; step++) {
        double left = Math.sqrt(1.9 * h) * random.nextGaussian();
        double kick = left + Math.sqrt(0.1 * h) * random.nextGaussian();
        double middle = (v + kick / 2) / (1 + (tilted ? friction : 1) * h / 2);
        double next = 2 * middle - v;
        log +=
            tilted
                ? h * (0.95 * lambda + potential * (v * v + next * next) / 2)
                : lambda * middle * (left - 0.8 * middle * h);
        v = next;
      }
      weights[i] = Math.exp(log + p * v * v / 2) / mean;
    }
    Laws.assertMean(ONE.cloningStepVariance(lambda, 0.5, tilted), weights, w -> (w - 1) * (w - 1));
  }

  @Test
  void plainCloningDivergesBeforeTiltedCloningDoes() {
    assertEquals(Double.POSITIVE_INFINITY, ONE.cloningStepVariance(0.7, 10, false));
    assertTrue(Double.isFinite(ONE.cloningStepVariance(0.7, 10, true)));
    assertEquals(Double.POSITIVE_INFINITY, ONE.cloningStepVariance(0.9, 10, true));
  }

  @Test
  void theRateFunctionOfOneParticleHasLinearTails() {
    assertHolds(2 * 22.0 / 19 + 0.1, RateFunction.at(ONE, -2), 1e-11);
    assertHolds(3 / 1.1875 - 0.2, RateFunction.at(ONE, 3), 1e-11);
    // Here the search lands on 1/tempLeft itself, where ψ has jumped.
    assertHolds(
        3 - 0.2, RateFunction.at(new HeatChainSolution(1, 1, 0.8, 0.2, 1, 0.25, 1), 3), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e4})
  void theRateFunctionInvertsPsiAtAnyScale(double scale) {
    HeatChainSolution chain =
        new HeatChainSolution(2, 1, Math.sqrt(2), Math.sqrt(2), 10 * scale, 12 * scale, 1);
    double lambda = 0.06 / scale;
    double d = 1e-5 * lambda;
    double q = (chain.psi(lambda + d).value() - chain.psi(lambda - d).value()) / (2 * d);
    assertHolds(lambda * q - chain.psi(lambda).value(), RateFunction.at(chain, q), 1e-11);
    q = (chain.psi(lambda + d, 5).value() - chain.psi(lambda - d, 5).value()) / (2 * d);
    assertHolds(lambda * q - chain.psi(lambda, 5).value(), RateFunction.at(chain, q, 5), 1e-10);
  }

  @Test
  void refusesWhatItCannotDo() {
    Laws.assertRefused("particles", () -> paper(1001));
    Laws.assertRefused("gamma-left", () -> new HeatChainSolution(2, 1, 0, 1, 1, 1, 1));
    Laws.assertRefused("at most 50", () -> paper(51).psi(0.01, 1));
    Laws.assertRefused("at most 10", () -> paper(11).defaultSpan(100));
    Laws.assertRefused("finite", () -> new HeatChainSolution(51, 1, 1, 1, 2, 1, 1).psi(-0.7));
    Laws.assertRefused("step", () -> TWO.stepped(1.5));
    Laws.assertRefused("short a time", () -> TWO.defaultSpan(0.01));
    Laws.assertRefused("tail", () -> TWO.logTails(List.of(1e300), 100));
  }
}
