package org.tiltbench.samplers.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** The mean of independent values, with its standard error. */
public record Mean(double value, double stderr) {
  /** Student's t that two sound means of eight values each exceed once in 1,000 times. */
  private static final double LARGEST_DIFFERENCE = 4.2;

  /** With a single value the error is infinite: nothing is known of the scatter. */
  public static Mean of(double[] values) {
    double stderr =
        values.length < 2
            ? Double.POSITIVE_INFINITY
            : Math.sqrt(Math.max(0, StatUtils.variance(values)) / values.length);
    return new Mean(StatUtils.mean(values), stderr);
  }

  /** ln of the mean of exp(logs), with the first-order error of that logarithm. */
  public static Mean ofLogs(double[] logs) {
    double largest = StatUtils.max(logs);
    if (largest == Double.NEGATIVE_INFINITY) {
      return new Mean(largest, Double.POSITIVE_INFINITY);
    }
    Mean linear = of(Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray());
    return new Mean(largest + Math.log(linear.value), linear.stderr / linear.value);
  }

  public boolean differsFrom(Mean other) {
    double rounding = 1e-12 * Math.abs(value);
    return Math.abs(value - other.value)
        > LARGEST_DIFFERENCE * Math.hypot(stderr, other.stderr) + rounding;
  }

  public Mean dividedBy(double positive) {
    return new Mean(value / positive, stderr / positive);
  }
}
