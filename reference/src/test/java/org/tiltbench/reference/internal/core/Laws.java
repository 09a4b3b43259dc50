package org.tiltbench.reference.internal.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.function.Executable;

/** Checks that hold for the binned law of any real-valued Q. */
public final class Laws {
  private Laws() {}

  /** Σ P(bin)·exp(λ·centre) is Z(λ)·sinh(x)/x with x = λ·bin/2, if bins resolve the density. */
  public static void assertBinsGivePsi(
      ExactSolution.Probabilities solution, double lambda, double time, double tolerance) {
    double tilt = lambda * solution.bin();
    double smearing = lambda == 0 ? 0 : Math.log(Math.sinh(tilt / 2) / (tilt / 2));
    assertEquals(
        time * solution.get(ExactSolution.FiniteTimes.class).psi(lambda, time).value() + smearing,
        Examples.logMoment(solution, solution.span(-80, time), tilt, time),
        tolerance);
  }

  public static void assertTailsSumBins(ExactSolution.Probabilities solution, double time) {
    Support span = solution.defaultSpan(time);
    long last = solution.span(-65, time).to();
    for (long k : new long[] {span.from(), (span.from() + span.to()) / 2, span.to()}) {
      double threshold = ((double) k - 0.5) * solution.bin();
      assertEquals(
          Examples.logMoment(solution, new Support(k, last), 0, time),
          solution.logTails(List.of(threshold), time).get(0).value(),
          1e-8);
    }
  }

  public static void assertSpanIsTight(ExactSolution.Probabilities solution, double time) {
    Support span = solution.defaultSpan(time);
    double floor = Math.log(1e-16);
    assertTrue(Examples.logP(solution, span.from(), time).value() >= floor);
    assertTrue(Examples.logP(solution, span.to(), time).value() >= floor);
    assertTrue(Examples.logP(solution, span.from() - 1, time).value() < floor);
    assertTrue(Examples.logP(solution, span.to() + 1, time).value() < floor);
  }

  /** Halving the step quarters the distance of a quantity from the continuous one. */
  public static void assertSecondOrder(
      ExactSolution.Stationary continuous,
      DoubleFunction<ExactSolution.Stationary> stepped,
      double step,
      ToDoubleFunction<ExactSolution.Stationary> quantity) {
    double exact = quantity.applyAsDouble(continuous);
    double coarse = quantity.applyAsDouble(stepped.apply(step)) - exact;
    double fine = quantity.applyAsDouble(stepped.apply(step / 2)) - exact;
    assertEquals(4, coarse / fine, 0.15);
  }

  /** Within five standard errors, so a sound check fails for one seed in a million. */
  public static void assertMean(double expected, double[] samples, DoubleUnaryOperator f) {
    double[] values = Arrays.stream(samples).map(f).toArray();
    double mean = Arrays.stream(values).sum() / values.length;
    double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
    assertEquals(expected, mean, 5 * Math.sqrt(squares) / values.length);
  }

  public static void assertSamplesFollow(
      ExactSolution.Probabilities solution,
      double time,
      double[] samples,
      double lambda,
      List<Double> thresholds) {
    assertMean(
        Math.exp(time * solution.get(ExactSolution.FiniteTimes.class).psi(lambda, time).value()),
        samples,
        q -> Math.exp(lambda * q));
    for (double r : thresholds) {
      assertMean(
          Math.exp(solution.logTails(List.of(r), time).get(0).value()),
          samples,
          q -> q > r ? 1 : 0);
    }
  }

  public static void assertRefused(String cause, Executable question) {
    String message = assertThrows(NoExactAnswerException.class, question).getMessage();
    assertTrue(message.contains(cause) && !message.contains("\n"), message);
  }
}
