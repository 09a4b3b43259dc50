package org.tiltbench.results.internal.costs;

import java.util.List;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A mean of squared errors, which is nearly a χ² over its degrees of freedom.
 *
 * @param relativeVariance of one trial's square, over the squared mean; two for normal errors
 */
public record SquareMean(double mean, int trials, double relativeVariance) {
  public static SquareMean of(double mean, double stderr, long trials) {
    return new SquareMean(
        mean, (int) Math.max(1, trials), mean > 0 ? Math.pow(stderr / mean, 2) * trials : 0);
  }

  public static SquareMean of(List<Double> squares) {
    double[] all = squares.stream().mapToDouble(x -> x).toArray();
    return of(StatUtils.mean(all), Math.sqrt(StatUtils.variance(all) / all.length), all.length);
  }

  /**
   * Box's correction of the F test for heavy tails. A sample may have missed its rare large errors,
   * so both take the heavier tail of the two, and never one lighter than the normal.
   */
  public double freedom(SquareMean other) {
    return 2 * trials / Math.max(2, Math.max(relativeVariance, other.relativeVariance));
  }

  /** This over another, with an interval that misses on each side with probability {@code tail}. */
  public Ratio over(SquareMean other, double tail) {
    return ratio(mean / other.mean, freedom(other), other.freedom(this), tail);
  }

  /** The same with a 95% interval, for two samplers whose tails say nothing of each other's. */
  public Ratio overUnlike(SquareMean other) {
    return ratio(mean / other.mean, freedom(this), other.freedom(other), 0.025);
  }

  public static Ratio ratio(double value, double freedomAbove, double freedomBelow, double tail) {
    return new Ratio(
        value,
        value * quantile(freedomBelow, freedomAbove, tail),
        value / quantile(freedomAbove, freedomBelow, tail));
  }

  private static double quantile(double above, double below, double tail) {
    return new FDistribution(null, above, below, 1e-14).inverseCumulativeProbability(tail);
  }

  /** If one trial is all of the mean, the relative variance equals the number of trials. */
  public boolean carriedByOne() {
    return relativeVariance > Math.max(3, trials / 2.0);
  }
}
