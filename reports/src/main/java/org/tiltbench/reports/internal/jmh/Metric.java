package org.tiltbench.reports.internal.jmh;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One measured quantity of a benchmark.
 *
 * @param samples one value for each iteration of each fork; empty if the file holds a histogram
 */
public record Metric(double score, String unit, List<Double> samples) {
  /** Half the width of the 95% interval of the mean over iterations; zero if it is unknown. */
  public double halfWidth() {
    int count = samples.size();
    if (count < 2) {
      return 0;
    }
    double variance = StatUtils.variance(samples.stream().mapToDouble(x -> x).toArray());
    return new TDistribution(null, count - 1).inverseCumulativeProbability(0.975)
        * Math.sqrt(variance / count);
  }

  /**
   * The factor by which the 95% interval reaches above and below a positive score. Squared errors
   * are skewed, so their interval is made on the logarithm.
   */
  public double errorFactor() {
    return score > 0 ? Math.exp(halfWidth() / score) : 1;
  }
}
