package org.tiltbench.reports.internal.gate;

/** A ratio with its interval. What is not known is NaN. */
public record Ratio(double value, double low, double high) {
  static final Ratio NONE = bare(Double.NaN);

  static Ratio bare(double value) {
    return new Ratio(value, Double.NaN, Double.NaN);
  }

  static Ratio around(double value, double logHalfWidth) {
    return new Ratio(value, value * Math.exp(-logHalfWidth), value * Math.exp(logHalfWidth));
  }

  Ratio inverse() {
    return new Ratio(1 / value, 1 / high, 1 / low);
  }
}
