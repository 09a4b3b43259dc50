package org.tiltbench.reference.internal.finite;

import java.util.Arrays;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;

/** ln P(Q = q) on a window of q, computed from all paths but a set of known small probability. */
public final class Histogram {
  private final long first;
  private final double[] logP;
  private final double logLost;
  private final double error;
  private final double errorPerDepth;
  private final Lazy<double[]> logAbove = new Lazy<>(() -> cumulative(true));
  private final Lazy<double[]> logBelow = new Lazy<>(() -> cumulative(false));

  /**
   * @param logLost bounds the probability of the paths left out, inside the window or not
   * @param error bounds the other errors of a logarithm, with errorPerDepth times its magnitude
   */
  public Histogram(long first, double[] logP, double logLost, double error, double errorPerDepth) {
    this.first = first;
    this.logP = logP;
    this.logLost = logLost;
    this.error = error;
    this.errorPerDepth = errorPerDepth;
  }

  public Bounded logProbability(long q) {
    return bounded(
        q < first || q >= first + logP.length ? Logs.ZERO : logP[(int) (q - first)], errorPerDepth);
  }

  /** ln P(Q > threshold). */
  public Bounded logTail(double threshold) {
    int split = (int) Math.max(0, Math.min(logP.length, Math.floor(threshold) + 1 - first));
    double log = logAbove.get()[split];
    if (log > -Logs.LN2) {
      // Near 1, the complement keeps the digits.
      log = Math.log1p(0 - Math.exp(logBelow.get()[split]));
    }
    return bounded(log, errorPerDepth + logP.length * Logs.EPSILON);
  }

  /** Entry i sums the window from i on if the direction is downwards, and otherwise before i. */
  private double[] cumulative(boolean downwards) {
    double[] sums = new double[logP.length + 1];
    Arrays.fill(sums, Logs.ZERO);
    for (int n = 0; n < logP.length; n++) {
      if (downwards) {
        int i = logP.length - 1 - n;
        sums[i] = Logs.add(sums[i + 1], logP[i]);
      } else {
        sums[n + 1] = Logs.add(sums[n], logP[n]);
      }
    }
    return sums;
  }

  private Bounded bounded(double log, double perDepth) {
    if (log == Logs.ZERO) {
      return new Bounded(log, logLost == Logs.ZERO ? 0 : Double.POSITIVE_INFINITY);
    }
    double rounding = error + perDepth * (1 + Math.abs(log));
    return new Bounded(log, rounding + Logs.add(0, logLost - log + rounding));
  }

  /** The smallest span that holds every q with ln P ≥ logFloor. */
  public Support span(double logFloor) {
    int from = 0;
    int to = logP.length - 1;
    while (from <= to && !(logP[from] >= logFloor)) {
      from++;
    }
    if (from > to) {
      throw new NoExactAnswerException("no value of Q has ln P of at least " + logFloor);
    }
    while (!(logP[to] >= logFloor)) {
      to--;
    }
    return new Support(first + from, first + to);
  }

  /**
   * A guess at −ln P(Q = q): the value itself if it is above the floor, and otherwise the line from
   * the mode through the last value that is. That falls short wherever ln P is concave.
   */
  public double depthOf(long q, double logFloor) {
    Support known = span(logFloor);
    long edge = Math.max(known.from(), Math.min(known.to(), q));
    double depth = -logProbability(edge).value();
    int mode = 0;
    for (int i = 0; i < logP.length; i++) {
      mode = logP[i] > logP[mode] ? i : mode;
    }
    double slope = (depth + logP[mode]) / Math.max(1, Math.abs(edge - first - mode));
    return depth + slope * Math.abs((double) q - (double) edge);
  }
}
