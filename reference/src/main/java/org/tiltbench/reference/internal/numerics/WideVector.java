package org.tiltbench.reference.internal.numerics;

import java.util.function.IntToDoubleFunction;

/**
 * A positive vector whose entries each have a binary exponent of their own. Tilted eigenvectors
 * span more than a double can, and logarithms would blur the ratios of neighbouring entries.
 */
public final class WideVector {
  private final double[] mantissa;
  private final int[] exponent;

  private WideVector(int size) {
    mantissa = new double[size];
    exponent = new int[size];
  }

  public static WideVector ones(int size) {
    return exp(size, i -> 0);
  }

  public static WideVector exp(int size, IntToDoubleFunction log) {
    WideVector result = new WideVector(size);
    for (int i = 0; i < size; i++) {
      double x = log.applyAsDouble(i);
      int twos = (int) (x / Logs.LN2);
      result.set(i, Math.exp(x - twos * Logs.LN2), twos);
    }
    return result;
  }

  /** The sums must all be positive. */
  public static WideVector of(WideSums sums) {
    WideVector result = new WideVector(sums.mantissa.length);
    for (int i = 0; i < result.size(); i++) {
      result.set(i, sums.mantissa[i], sums.exponent[i]);
    }
    return result;
  }

  public WideSums toSums() {
    return new WideSums(mantissa.clone(), exponent.clone());
  }

  private void set(int i, double value, int twos) {
    int shift = Math.getExponent(value);
    mantissa[i] = value * powerOfTwo(-shift);
    exponent[i] = twos + shift;
  }

  /** 2^n, flushed to zero below the normal range and infinite above it. */
  public static double powerOfTwo(int n) {
    return Double.longBitsToDouble((long) Math.max(0, Math.min(2047, n + 1023)) << 52);
  }

  public int size() {
    return mantissa.length;
  }

  public double log(int i) {
    return Math.log(mantissa[i]) + exponent[i] * Logs.LN2;
  }

  public double[] logs() {
    double[] logs = new double[size()];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = log(i);
    }
    return logs;
  }

  /** Entry j over entry i, with one rounding. */
  public double ratio(int j, int i) {
    return ratio(j, i, 0);
  }

  /** The same, times 2^twos. */
  public double ratio(int j, int i, int twos) {
    return mantissa[j] / mantissa[i] * powerOfTwo(exponent[j] - exponent[i] + twos);
  }

  public WideVector times(double[] factor) {
    WideVector result = new WideVector(size());
    for (int i = 0; i < factor.length; i++) {
      result.set(i, mantissa[i] * factor[i], exponent[i]);
    }
    return result;
  }

  public WideVector times(WideVector other) {
    WideVector result = new WideVector(size());
    for (int i = 0; i < size(); i++) {
      result.set(i, mantissa[i] * other.mantissa[i], exponent[i] + other.exponent[i]);
    }
    return result;
  }

  public WideVector reciprocal() {
    WideVector result = new WideVector(size());
    for (int i = 0; i < size(); i++) {
      result.set(i, 1 / mantissa[i], -exponent[i]);
    }
    return result;
  }

  /** ln of the sum of the entries. */
  public double logSum() {
    return Logs.sum(logs());
  }

  /** factor · (matrix + shift) times this, for a shift that leaves no diagonal entry negative. */
  public WideVector multiplied(MetzlerMatrix matrix, double shift, double factor) {
    WideSums sums = new WideSums(size());
    for (int i = 0; i < size(); i++) {
      sums.add(i, (matrix.diagonal[i] + shift) * mantissa[i], exponent[i]);
      sums.normalise(i);
      for (int e = matrix.start[i]; e < matrix.start[i + 1]; e++) {
        int j = matrix.column[e];
        sums.add(i, matrix.value[e] * mantissa[j], matrix.twos(e) + exponent[j]);
      }
      sums.normalise(i);
      sums.mantissa[i] *= factor;
    }
    return of(sums);
  }

  /**
   * A Gauss–Seidel sweep each way on (shift − matrix) x = 0. It sets entries that are wrong by any
   * number of orders of magnitude from their neighbours.
   *
   * @param shift above every diagonal entry
   */
  public WideVector relaxed(MetzlerMatrix matrix, double shift) {
    WideVector result = new WideVector(size());
    System.arraycopy(mantissa, 0, result.mantissa, 0, size());
    System.arraycopy(exponent, 0, result.exponent, 0, size());
    for (int i = 0; i < size(); i++) {
      result.relax(i, matrix, shift);
    }
    for (int i = size() - 1; i >= 0; i--) {
      result.relax(i, matrix, shift);
    }
    return result;
  }

  private void relax(int i, MetzlerMatrix matrix, double shift) {
    int top = Integer.MIN_VALUE;
    for (int e = matrix.start[i]; e < matrix.start[i + 1]; e++) {
      top = Math.max(top, exponent[matrix.column[e]] + matrix.twos(e));
    }
    double sum = 0;
    for (int e = matrix.start[i]; e < matrix.start[i + 1]; e++) {
      int j = matrix.column[e];
      sum += matrix.value[e] * mantissa[j] * powerOfTwo(exponent[j] + matrix.twos(e) - top);
    }
    set(i, sum / (shift - matrix.diagonal[i]), top);
  }
}
