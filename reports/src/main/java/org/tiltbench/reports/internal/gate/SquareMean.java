package org.tiltbench.reports.internal.gate;

import org.apache.commons.math3.distribution.FDistribution;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Spread;

/**
 * A mean of squared errors, which is nearly a χ² over its degrees of freedom.
 *
 * @param relativeVariance of one trial's square, over the squared mean; two for normal errors
 */
public record SquareMean(double mean, int trials, double relativeVariance) {
  public static SquareMean of(Metric metric) {
    Spread spread = metric.iterations();
    double relative =
        metric.score() > 0 ? Math.pow(spread.stderr() / metric.score(), 2) * spread.count() : 0;
    return new SquareMean(metric.score(), (int) Math.max(1, spread.count()), relative);
  }

  /**
   * Box's correction of the F test for heavy tails. A sample may have missed its rare large errors,
   * so both take the heavier tail of the two, and never one lighter than the normal.
   */
  double freedom(SquareMean other) {
    return 2 * trials / Math.max(2, Math.max(relativeVariance, other.relativeVariance));
  }

  /** This over another, with an interval that misses on each side with probability {@code tail}. */
  public Ratio over(SquareMean other, double tail) {
    return ratio(mean / other.mean, freedom(other), other.freedom(this), tail);
  }

  static Ratio ratio(double value, double freedomAbove, double freedomBelow, double tail) {
    return new Ratio(
        value,
        value * quantile(freedomBelow, freedomAbove, tail),
        value / quantile(freedomAbove, freedomBelow, tail));
  }

  private static double quantile(double above, double below, double tail) {
    return new FDistribution(null, above, below, 1e-14).inverseCumulativeProbability(tail);
  }

  /** If one trial is all of the mean, the relative variance equals the number of trials. */
  boolean carriedByOne() {
    return relativeVariance > Math.max(3, trials / 2.0);
  }
}
