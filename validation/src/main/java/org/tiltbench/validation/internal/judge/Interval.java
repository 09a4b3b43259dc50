package org.tiltbench.validation.internal.judge;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.results.internal.stored.Comparison;

/** An estimated error with its confidence interval. */
record Interval(double centre, double low, double high) {
  /** Quantiles this far out need a tighter solver than the default. */
  private static final double ACCURACY = 1e-12;

  /** Student's two-sided critical value. */
  static double critical(int replicas, double falseFailure) {
    return -new TDistribution(null, replicas - 1, ACCURACY)
        .inverseCumulativeProbability(falseFailure / 2);
  }

  static Interval ofMean(double[] errors, double falseFailure) {
    double mean = StatUtils.mean(errors);
    double half =
        errors.length < 2
            ? Double.POSITIVE_INFINITY
            : critical(errors.length, falseFailure)
                * Math.sqrt(StatUtils.variance(errors) / errors.length);
    return new Interval(mean, mean - half, mean + half);
  }

  /** For errors e of which exp(exponent · e), and not e itself, has a known mean of one. */
  static Interval ofExponentialMean(double[] errors, double exponent, double falseFailure) {
    double largest = StatUtils.max(errors);
    if (Double.isInfinite(largest)) {
      // An event that no replica saw says nothing. Seeing an impossible one says everything.
      return new Interval(largest, largest, Double.POSITIVE_INFINITY);
    }
    Interval ratio =
        ofMean(
            Arrays.stream(errors).map(e -> Math.exp(exponent * (e - largest))).toArray(),
            falseFailure);
    DoubleUnaryOperator back = x -> largest + Math.log(Math.max(0, x)) / exponent;
    return new Interval(
        back.applyAsDouble(ratio.centre),
        back.applyAsDouble(ratio.low),
        back.applyAsDouble(ratio.high));
  }

  /** For ln of a ratio of two standard deviations, from the ratio of the variances. */
  static Interval ofLogDeviationRatio(
      double varianceRatio, double freedomAbove, double freedomBelow, double falseFailure) {
    FDistribution law = new FDistribution(null, freedomAbove, freedomBelow, ACCURACY);
    return new Interval(
        Math.log(varianceRatio) / 2,
        Math.log(varianceRatio / law.inverseCumulativeProbability(1 - falseFailure / 2)) / 2,
        Math.log(varianceRatio / law.inverseCumulativeProbability(falseFailure / 2)) / 2);
  }

  Comparison against(double at, double allowance, double resolution) {
    return new Comparison(at, centre, low, high, allowance, resolution);
  }
}
