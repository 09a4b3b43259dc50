package org.tiltbench.reference.internal.exclusion;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * P(Q, T) for one site whose four rates all equal α. Either state has one jump to the right and one
 * to the left, so the total current is a free walk: P(n) = exp(−x) I_n(x) with x = 2αT. The left
 * current is Kundu, Sabhapandit and Dhar's exp(−x) [I_{2Q−1} + 2 I_{2Q} + I_{2Q+1}](x) / 2.
 */
final class BesselLaw {
  private static final int MAX_ORDER = 2_000_000;

  private BesselLaw() {}

  /** Leaves out a probability of exp(−depth) at most. */
  static Histogram histogram(double rate, boolean totalCurrent, double time, double depth) {
    double x = 2 * rate * time;
    int last = orderBeyond(x, depth + 1) + 2;
    double[] walk = logScaledBessel(x, orderBeyond(x, depth + 40) + 2);
    int reach = totalCurrent ? last : (last - 1) / 2;
    double[] logP = new double[2 * reach + 1];
    for (int q = 0; q <= reach; q++) {
      double value =
          totalCurrent
              ? walk[q]
              : Logs.add(
                  walk[2 * q], Logs.add(walk[Math.abs(2 * q - 1)], walk[2 * q + 1]) - Logs.LN2);
      logP[reach + q] = value;
      logP[reach - q] = value;
    }
    // The recurrence forgets an error in the ratio at order n within about x/n steps.
    double rounding = 4 * Logs.EPSILON * (walk.length + x * Math.log(walk.length));
    return new Histogram(-reach, logP, -depth, rounding, 8 * Logs.EPSILON);
  }

  /** An order n with P(walk ≥ n) ≤ exp(−depth), by Chernoff's bound. */
  private static int orderBeyond(double x, double depth) {
    for (int n = 1; n <= MAX_ORDER; n += 1 + n / 16) {
      double radius = Math.hypot(n, x);
      if (n * FastMath.asinh(n / x) - n / (radius + x) * n >= depth) {
        return n;
      }
    }
    throw new NoExactAnswerException(
        "the exact distribution is past the cost limit;"
            + " try a shorter time, lower rates or values nearer the mean");
  }

  /**
   * ln(exp(−x) I_n(x)) up to the given order, by Miller's method: the ratios I_n / I_{n−1} are
   * stable downwards from any start far enough out, and the sum over all n is 1.
   */
  private static double[] logScaledBessel(double x, int order) {
    double[] logs = new double[order + 1];
    double ratio = 0;
    for (int n = order; n > 0; n--) {
      ratio = 1 / (2 * n / x + ratio);
      logs[n] = Math.log(ratio);
    }
    // Kahan's running sum, since a plain one would lose a digit for every tenfold of the order.
    double carry = 0;
    for (int n = 1; n <= order; n++) {
      double term = logs[n] - carry;
      logs[n] = logs[n - 1] + term;
      carry = (logs[n] - logs[n - 1]) - term;
    }
    double total = Math.log(2 * Math.exp(Logs.sum(logs)) - 1);
    return Arrays.stream(logs).map(log -> log - total).toArray();
  }
}
