package org.tiltbench.reference.internal.numerics;

import java.util.Arrays;

/** Sums of positive numbers that are carried as natural logarithms. */
public final class Logs {
  public static final double ZERO = Double.NEGATIVE_INFINITY;
  public static final double LN2 = Math.log(2);

  /** The spacing of doubles at 1, which is twice the relative error of one rounding. */
  public static final double EPSILON = Math.ulp(1.0);

  private Logs() {}

  public static double add(double a, double b) {
    double high = Math.max(a, b);
    return Double.isInfinite(high) ? high : high + Math.log1p(Math.exp(Math.min(a, b) - high));
  }

  /** The sum is compensated, so its error does not grow with the number of terms. */
  public static double sum(double[] logs) {
    double high = Arrays.stream(logs).max().orElse(ZERO);
    return Double.isInfinite(high)
        ? high
        : high + Math.log(Arrays.stream(logs).map(x -> Math.exp(x - high)).sum());
  }
}
