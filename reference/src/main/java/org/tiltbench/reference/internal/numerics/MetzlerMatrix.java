package org.tiltbench.reference.internal.numerics;

import java.util.Arrays;

/**
 * A diagonal of any sign plus non-negative entries in compressed rows, ordered by column: the form
 * of every tilted generator. Entries may repeat a position. The arrays are shared, never changed.
 */
public final class MetzlerMatrix {
  private static final int[] NO_EXPONENTS = {};

  public final int[] start;
  public final int[] column;
  public final double[] value;
  public final double[] diagonal;

  /** Entry e is value[e]·2^twos[e]. Empty if there is no need, as after any rescaling. */
  private final int[] twos;

  /** A bound on the relative error of the entries as given, and of summing a rescaled row. */
  public final double rounding;

  public MetzlerMatrix(
      int[] start, int[] column, double[] value, double[] diagonal, double rounding) {
    this(start, column, value, NO_EXPONENTS, diagonal, rounding);
  }

  /** A matrix whose entries may lie outside the range of doubles until it is rescaled. */
  public MetzlerMatrix(
      int[] start, int[] column, double[] value, int[] twos, double[] diagonal, double rounding) {
    this.twos = twos;
    this.start = start;
    this.column = column;
    this.value = value;
    this.diagonal = diagonal;
    this.rounding = rounding;
  }

  public int size() {
    return diagonal.length;
  }

  public int twos(int entry) {
    return twos.length == 0 ? 0 : twos[entry];
  }

  /** The multiplications in one product with a vector. */
  public long cost() {
    return (long) value.length + size();
  }

  public double largestDiagonal() {
    return Arrays.stream(diagonal).max().orElseThrow();
  }

  public double smallestDiagonal() {
    return Arrays.stream(diagonal).min().orElseThrow();
  }

  public double offDiagonalSum(int i) {
    double sum = 0;
    for (int e = start[i]; e < start[i + 1]; e++) {
      sum += value[e] * WideVector.powerOfTwo(twos(e));
    }
    return sum;
  }

  public MetzlerMatrix withDiagonal(double[] other) {
    return new MetzlerMatrix(start, column, value, twos, other, rounding);
  }

  /** D⁻¹ M D for D = diag(scale): the same spectrum, and eigenvectors divided by the scale. */
  public MetzlerMatrix rescaled(WideVector scale) {
    double[] scaled = new double[value.length];
    for (int i = 0; i < size(); i++) {
      for (int e = start[i]; e < start[i + 1]; e++) {
        scaled[e] = value[e] * scale.ratio(column[e], i, twos(e));
      }
    }
    return new MetzlerMatrix(start, column, scaled, diagonal, rounding);
  }

  public MetzlerMatrix transposed() {
    int[] starts = rowStarts(column, size());
    int[] next = starts.clone();
    int[] rows = new int[column.length];
    double[] values = new double[column.length];
    int[] exponents = new int[twos.length];
    for (int i = 0; i < size(); i++) {
      for (int e = start[i]; e < start[i + 1]; e++) {
        int slot = next[column[e]]++;
        rows[slot] = i;
        values[slot] = value[e];
        if (twos.length > 0) {
          exponents[slot] = twos[e];
        }
      }
    }
    return new MetzlerMatrix(starts, rows, values, exponents, diagonal, rounding);
  }

  /** Where each row begins once entries with these row numbers are put in order. */
  public static int[] rowStarts(int[] rows, int size) {
    int[] starts = new int[size + 1];
    for (int row : rows) {
      starts[row + 1]++;
    }
    for (int i = 0; i < size; i++) {
      starts[i + 1] += starts[i];
    }
    return starts;
  }

  /** out = factor · (M + shift) x, for a matrix that has been rescaled. */
  public void multiply(double shift, double factor, double[] x, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double sum = (diagonal[i] + shift) * x[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        sum += value[e] * x[column[e]];
      }
      out[i] = factor * sum;
    }
  }
}
