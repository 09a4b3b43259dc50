package org.tiltbench.validation.internal.judge;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** ln of the replicas' scatter over the error bars that they claim, for all points at once. */
record ErrorBars(List<Evidence> points, double falseFailure) {
  /** The fewest degrees of freedom behind any sampler's error bar. */
  private static final int FREEDOM = 15;

  /** If they are {@code joint}, the points err together and count as one. */
  Interval ofLikeReplicas(boolean joint) {
    double rounding = rounding();
    double ratios = 0;
    int noisy = 0;
    for (Evidence point : points) {
      double scatter = StatUtils.variance(point.values());
      // Replicas that agree to rounding leave no error for a bar to describe.
      if (!(Math.sqrt(scatter) <= rounding)) {
        ratios += scatter / point.claimedVariance();
        noisy++;
      }
    }
    double freedom =
        (joint ? 1 : noisy)
            * (points.stream().mapToInt(point -> point.replicas().size()).min().orElseThrow()
                - 1.0);
    return noisy == 0
        ? new Interval(0, 0, 0)
        : Interval.ofLogDeviationRatio(ratios / noisy, freedom, FREEDOM * freedom, falseFailure);
  }

  /**
   * For replicas whose errors differ by decades, so that one of them would be all the scatter: each
   * is measured in its own error bar. Many may have no error but rounding, so only bars that are
   * too small count.
   */
  Interval ofUnlikeReplicas() {
    double floor = Math.pow(rounding(), 2) + 1e-200;
    double squares = 0;
    int count = 0;
    for (Evidence point : points) {
      double[] weights =
          point.replicas().stream()
              .mapToDouble(e -> 1 / (e.stderr() * e.stderr() + floor))
              .toArray();
      double[] values = point.values();
      double mean = MathArrays.linearCombination(weights, values) / StatUtils.sum(weights);
      for (int i = 0; i < values.length; i++) {
        squares += weights[i] * Math.pow(values[i] - mean, 2);
      }
      count += values.length - 1;
    }
    // A squared t of 15 degrees of freedom varies about a third more than a squared normal number.
    double freedom = 0.75 * count;
    Interval error =
        Interval.ofLogDeviationRatio(squares / count, freedom, FREEDOM * freedom, falseFailure);
    return new Interval(
        Math.max(0, error.centre()), Math.max(0, error.low()), Math.max(0, error.high()));
  }

  /** ψ has zeros, so this is relative to the largest value. */
  private double rounding() {
    return Target.ROUNDING
        * points.stream()
            .mapToDouble(point -> Math.abs(point.target().exact().value()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }
}
