package org.tiltbench.reference.internal.numerics;

import java.util.stream.IntStream;

/** Running sums of non-negative terms, each of which is mantissa·2^exponent. */
public final class WideSums {
  public final double[] mantissa;
  public final int[] exponent;

  /** All zero. */
  public WideSums(int size) {
    this(new double[size], new int[size]);
  }

  public WideSums(double[] mantissa, int[] exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** Adds term·2^twos to sum i. */
  public void add(int i, double term, int twos) {
    if (term == 0) {
      return;
    }
    int excess = twos - exponent[i];
    if (excess > 0 || mantissa[i] == 0) {
      mantissa[i] = term + mantissa[i] * WideVector.powerOfTwo(-Math.abs(excess));
      exponent[i] = twos;
    } else {
      mantissa[i] += term * WideVector.powerOfTwo(excess);
    }
  }

  /** Adds x[a]·y[b] to sum i. */
  public void addProduct(int i, WideSums x, int a, WideSums y, int b) {
    add(i, x.mantissa[a] * y.mantissa[b], x.exponent[a] + y.exponent[b]);
  }

  /** Adds x[from] to x[to − 1] to sum i, with an error that does not grow with their number. */
  public void addAll(int i, WideSums x, int from, int to) {
    int top =
        IntStream.range(from, to)
            .filter(a -> x.mantissa[a] > 0)
            .map(a -> x.exponent[a])
            .max()
            .orElse(0);
    double sum =
        IntStream.range(from, to)
            .filter(a -> x.mantissa[a] > 0)
            .mapToDouble(a -> x.mantissa[a] * WideVector.powerOfTwo(x.exponent[a] - top))
            .sum();
    add(i, sum, top);
  }

  /** Divides sum i by x[a]. */
  public void divide(int i, WideSums x, int a) {
    mantissa[i] /= x.mantissa[a];
    exponent[i] -= x.exponent[a];
    normalise(i);
  }

  /** Brings a mantissa back to [1, 2), which is exact. */
  public void normalise(int i) {
    int shift = Math.getExponent(mantissa[i]);
    mantissa[i] *= WideVector.powerOfTwo(-shift);
    exponent[i] = mantissa[i] == 0 ? 0 : exponent[i] + shift;
  }

  /** Sum i as a double, which may be zero or infinite for want of range. */
  public double value(int i) {
    return Math.scalb(mantissa[i], exponent[i]);
  }

  public double log(int i) {
    return Math.log(mantissa[i]) + exponent[i] * Logs.LN2;
  }
}
