package org.tiltbench.reference.internal.inversion;

import java.util.List;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Logs;

/** The bins and tails of a Q that has a density, each from the flank on which it is rare. */
public final class BinnedLaw {
  private static final Probability CERTAIN = new Probability(0, 1, 0);
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** A probability whose logarithm is below this vanishes beside 1. */
  private static final double LOG_ROUNDING = -38;

  /** A bin that reaches this far into both flanks holds most of the law. */
  private static final double STRADDLING = 3;

  private static final double MAX_TERMS = 2e8;

  private final double bin;
  private final Flank upper;
  private final Flank lower;

  public BinnedLaw(Transform transform, double bin) {
    this.bin = bin;
    upper = new Flank(transform, 1);
    lower = new Flank(transform, -1);
  }

  public List<Bounded> logProbabilities(Support span) {
    checkCost(span.from(), span.to());
    return LongStream.rangeClosed(span.from(), span.to()).mapToObj(k -> bin(k).log()).toList();
  }

  public Bounded logTail(double threshold) {
    if (Double.isInfinite(threshold)) {
      return new Bounded(threshold > 0 ? Logs.ZERO : 0, 0);
    }
    return upper.roughExponent(threshold) <= lower.roughExponent(-threshold)
        ? upper.probability(threshold, ENDLESS).log()
        : CERTAIN.minus(smallTail(lower, -threshold)).log();
  }

  /** Scans inwards from Chernoff's bounds, because the law need not have a single peak. */
  public Support span(double logFloor) {
    long from = Math.round(-lower.reach(logFloor) / bin);
    long to = Math.round(upper.reach(logFloor) / bin);
    if ((double) to - (double) from > 2 * Require.SPAN) {
      throw new NoExactAnswerException(
          "the distribution covers more than " + Require.SPAN + " bins; use wider bins");
    }
    checkCost(from, to);
    while (from <= to && isBelow(from, logFloor)) {
      from++;
    }
    if (from > to) {
      throw new NoExactAnswerException("no bin has ln P of at least " + logFloor);
    }
    while (isBelow(to, logFloor)) {
      to--;
    }
    return new Support(from, to);
  }

  private boolean isBelow(long index, double logFloor) {
    Probability probability = bin(index);
    return probability.isSurelyBelow(logFloor) || probability.log().value() < logFloor;
  }

  /** The outermost bins have the longest sums. */
  private void checkCost(long from, long to) {
    double bins = (double) to - (double) from + 1;
    if (bins > 1000) {
      int terms = Math.max(cost(from), cost(to));
      if (bins * terms > MAX_TERMS) {
        throw NoExactAnswerException.ofLength(
            "the distribution is too costly at this time; use wider bins or a shorter range");
      }
    }
  }

  private int cost(long index) {
    return isOnUpperFlank(index) ? upper.cost(bottom(index), bin) : lower.cost(-top(index), bin);
  }

  private boolean isOnUpperFlank(long index) {
    return upper.roughExponent(bottom(index)) <= lower.roughExponent(-top(index));
  }

  private double bottom(long index) {
    return ((double) index - 0.5) * bin;
  }

  private double top(long index) {
    return ((double) index + 0.5) * bin;
  }

  private Probability bin(long index) {
    double above = upper.roughExponent(bottom(index));
    double below = lower.roughExponent(-top(index));
    if (Math.min(above, below) > STRADDLING) {
      return CERTAIN.minus(smallTail(upper, top(index))).minus(smallTail(lower, -bottom(index)));
    }
    return isOnUpperFlank(index)
        ? upper.probability(bottom(index), bin)
        : lower.probability(-top(index), bin);
  }

  /** A tail that is to be taken from 1, and so needs only absolute accuracy. */
  private static Probability smallTail(Flank flank, double q) {
    return flank.roughExponent(q) < LOG_ROUNDING
        ? new Probability(LOG_ROUNDING, 0, 1)
        : flank.probability(q, ENDLESS);
  }
}
