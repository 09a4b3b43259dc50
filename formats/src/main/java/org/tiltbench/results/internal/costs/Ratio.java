package org.tiltbench.results.internal.costs;

/** A ratio with its interval. What is not known is NaN. */
public record Ratio(double value, double low, double high) {
  public static final Ratio NONE = bare(Double.NaN);

  public static Ratio bare(double value) {
    return new Ratio(value, Double.NaN, Double.NaN);
  }

  public static Ratio around(double value, double logHalfWidth) {
    return new Ratio(value, value * Math.exp(-logHalfWidth), value * Math.exp(logHalfWidth));
  }

  public Ratio inverse() {
    return new Ratio(1 / value, 1 / high, 1 / low);
  }
}
