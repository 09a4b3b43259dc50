package org.tiltbench.reference.internal.chains;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/** Answers questions on P(Q, T) from histograms, deepening them until the answer is resolved. */
public final class CurrentDistribution implements BinLaw {
  /** Asks for a histogram that leaves out a probability of about exp(−depth) at most. */
  public record Request(double time, double depth) {}

  /** An answer is resolved if the probability left out is below exp(−MARGIN) of it. */
  private static final double MARGIN = 27;

  /** Resolves P = 1e-16. */
  private static final double FIRST_DEPTH = 64;

  private static final Bounded IMPOSSIBLE = new Bounded(Logs.ZERO, 0);

  private final Memo<Request, Histogram> histograms;
  private final DoubleFunction<Support> support;
  private final Function<Support, LongPredicate> reachable;

  public CurrentDistribution(Function<Request, Histogram> method, DoubleFunction<Support> support) {
    this(method, support, span -> q -> true);
  }

  /**
   * @param reachable tells, for a span within the support, which of its values Q can take
   */
  public CurrentDistribution(
      Function<Request, Histogram> method,
      DoubleFunction<Support> support,
      Function<Support, LongPredicate> reachable) {
    this.reachable = reachable;
    histograms = new Memo<>(16, method);
    this.support = support;
  }

  @Override
  public Support support(double time) {
    return support.apply(time);
  }

  @Override
  public Support span(double logFloor, double time) {
    if (!Double.isFinite(logFloor)) {
      throw new NoExactAnswerException("the floor of ln P must be finite, not " + logFloor);
    }
    Support span = atDepth(MARGIN - logFloor, time).span(logFloor);
    Require.span(span);
    return span;
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Support possible = support.apply(time);
    long from = Math.max(span.from(), possible.from());
    long to = Math.min(span.to(), possible.to());
    LongPredicate inside = q -> q >= from && q <= to;
    LongPredicate occurs = from > to ? inside : inside.and(reachable.apply(new Support(from, to)));
    Lazy<Histogram> histogram =
        new Lazy<>(() -> resolving(from, to, time, h -> rarest(h, from, to, occurs)));
    return LongStream.rangeClosed(span.from(), span.to())
        .mapToObj(q -> occurs.test(q) ? histogram.get().logProbability(q) : IMPOSSIBLE)
        .toList();
  }

  private static double rarest(Histogram histogram, long from, long to, LongPredicate occurs) {
    return LongStream.rangeClosed(from, to)
        .filter(occurs)
        .mapToDouble(q -> histogram.logProbability(q).value())
        .min()
        .orElseThrow();
  }

  @Override
  public Bounded logTail(double threshold, double time) {
    long greatest = support.apply(time).to();
    if (threshold >= (greatest == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) greatest)) {
      return IMPOSSIBLE;
    }
    long q = (long) (Math.floor(threshold) + 1);
    return resolving(q, q, time, h -> h.logTail(threshold).value()).logTail(threshold);
  }

  /** A histogram that resolves the given logarithm, which is set by the values from and to. */
  private Histogram resolving(long from, long to, double time, ToDoubleFunction<Histogram> rarest) {
    double depth = FIRST_DEPTH;
    while (true) {
      Histogram histogram = atDepth(depth, time);
      double floor = MARGIN - depth;
      if (rarest.applyAsDouble(histogram) >= floor) {
        return histogram;
      }
      double guess = Math.max(histogram.depthOf(from, floor), histogram.depthOf(to, floor));
      depth = rounded(Math.max(depth + 1, guess + MARGIN));
    }
  }

  private Histogram atDepth(double depth, double time) {
    return histograms.get(new Request(time, rounded(depth)));
  }

  /** Depths come from a fixed ladder, so that questions share histograms in any order. */
  private static double rounded(double depth) {
    double rung = FIRST_DEPTH;
    while (rung < depth) {
      rung *= 2;
    }
    return rung;
  }
}
