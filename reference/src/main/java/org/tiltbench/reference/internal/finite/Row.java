package org.tiltbench.reference.internal.finite;

import java.util.Arrays;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * The probabilities of one state on a window of Q. Each has a binary exponent of its own, so none
 * underflows, and adding them costs no logarithm.
 */
final class Row {
  /** The exponent of zero: below any other, with room to subtract. */
  private static final int EMPTY = Integer.MIN_VALUE / 4;

  final int first;
  private final double[] mantissa;
  private final int[] exponent;

  /** Zeros from first to last, which is no window at all if last is the smaller. */
  Row(int first, int last) {
    this.first = first;
    mantissa = new double[last < first ? 0 : last - first + 1];
    exponent = new int[mantissa.length];
    Arrays.fill(exponent, EMPTY);
  }

  /** Q is 0 for certain. */
  static Row certain() {
    Row row = new Row(0, 0);
    row.mantissa[0] = 1;
    row.exponent[0] = 0;
    return row;
  }

  boolean isEmpty() {
    return mantissa.length == 0;
  }

  int last() {
    return first + mantissa.length - 1;
  }

  /** Adds the source, times a probability, with its Q raised by q. */
  void add(Row source, double logProbability, int q) {
    int twos = (int) Math.rint(logProbability / Logs.LN2);
    double factor = Math.exp(logProbability - twos * Logs.LN2);
    int offset = source.first + q - first;
    for (int i = 0; i < source.mantissa.length; i++) {
      if (source.mantissa[i] > 0) {
        int j = i + offset;
        double term = factor * source.mantissa[i];
        int excess = source.exponent[i] + twos - exponent[j];
        if (excess > 0) {
          mantissa[j] = term + mantissa[j] * WideVector.powerOfTwo(-excess);
          exponent[j] += excess;
        } else {
          mantissa[j] += term * WideVector.powerOfTwo(excess);
        }
      }
    }
  }

  /** Brings each mantissa back to [1, 2), which is exact. */
  void normalise() {
    for (int i = 0; i < mantissa.length; i++) {
      if (mantissa[i] > 0) {
        int shift = Math.getExponent(mantissa[i]);
        mantissa[i] *= WideVector.powerOfTwo(-shift);
        exponent[i] += shift;
      }
    }
  }

  double log(int q) {
    return q < first || q > last()
        ? Logs.ZERO
        : Math.log(mantissa[q - first]) + exponent[q - first] * Logs.LN2;
  }
}
