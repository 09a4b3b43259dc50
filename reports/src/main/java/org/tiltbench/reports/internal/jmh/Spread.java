package org.tiltbench.reports.internal.jmh;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** The standard error of a mean of so many values. It is zero where it is unknown. */
public record Spread(long count, double stderr) {
  /** Quantiles far out need a tighter solver than the default. */
  private static final double ACCURACY = 1e-10;

  public Spread {
    stderr = count > 1 && Double.isFinite(stderr) ? stderr : 0;
  }

  public static Spread of(List<Double> values) {
    double[] all = values.stream().mapToDouble(x -> x).toArray();
    boolean constant = Arrays.stream(all).allMatch(value -> value == all[0]);
    return new Spread(all.length, constant ? 0 : Math.sqrt(StatUtils.variance(all) / all.length));
  }

  /** From JMH's error, which is half of Student's 99.9% interval. With none, it is a lone value. */
  static Spread ofScoreError(long count, double error) {
    return count > 1 && Double.isFinite(error)
        ? new Spread(count, Math.abs(error) / student(count - 1.0, 0.0005))
        : new Spread(1, 0);
  }

  /** The t that is exceeded with this probability. */
  public static double student(double freedom, double tail) {
    return -new TDistribution(null, Math.min(freedom, 1e6), ACCURACY)
        .inverseCumulativeProbability(tail);
  }

  /** Of the 95% interval. */
  public double halfWidth() {
    return stderr == 0 ? 0 : student(count - 1.0, 0.025) * stderr;
  }
}
