package org.tiltbench.reports.internal.gate;

import java.util.List;
import java.util.stream.IntStream;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Spread;

/**
 * The variance of the logarithm of a mean or of a ratio of means, and what it was taken over.
 *
 * @param freedom zero if nothing is known of the spread
 */
record LogError(double variance, double freedom, String basis) {
  static final String FORKS = "forks";
  static final String PAIRS = "paired forks";
  static final String ITERATIONS = "iterations";
  static final String SHARED = "iterations in a shared JVM";

  private static LogError of(Metric metric) {
    Spread spread = metric.spread();
    return new LogError(
        Math.pow(spread.stderr() / metric.score(), 2),
        Math.max(0, spread.count() - 1.0),
        metric.forks().size() > 1 ? FORKS : ITERATIONS);
  }

  /** Welch's, for the ratio of two independent results. */
  static LogError between(Metric base, Metric fresh) {
    LogError first = of(base);
    LogError second = of(fresh);
    if (outweighs(base, fresh)) {
      return first.withOneMore();
    }
    return outweighs(fresh, base) ? second.withOneMore() : first.plus(second);
  }

  /** Whether one result shows how far a lone fork or value of the other may stray. */
  private static boolean outweighs(Metric one, Metric other) {
    boolean lone =
        other.spread().count() < 2 || (one.forks().size() > 1 && other.forks().size() == 1);
    return lone && of(one).variance * one.spread().count() > of(other).variance;
  }

  private LogError withOneMore() {
    return new LogError(variance * (freedom + 2), freedom, basis);
  }

  /** For forks that ran by turns: what slowed both forks of a turn cancels. */
  static LogError paired(Metric base, Metric fresh) {
    List<Double> first = base.forkMeans();
    List<Double> second = fresh.forkMeans();
    Spread spread =
        Spread.of(
            IntStream.range(0, first.size())
                .mapToObj(i -> second.get(i) / fresh.score() - first.get(i) / base.score())
                .toList());
    return new LogError(spread.stderr() * spread.stderr(), spread.count() - 1.0, PAIRS);
  }

  /** The degrees of freedom are Satterthwaite's. */
  LogError plus(LogError other) {
    double total = variance + other.variance;
    return new LogError(
        total,
        total == 0 ? Math.min(freedom, other.freedom) : 1 / (share(total) + other.share(total)),
        basis.equals(other.basis) ? basis : ITERATIONS);
  }

  private double share(double total) {
    return variance == 0 ? 0 : Math.pow(variance / total, 2) / freedom;
  }

  /** Whether there is any spread beyond rounding. */
  boolean known() {
    return variance > 1e-26 && Double.isFinite(variance);
  }

  double halfWidth(double tail) {
    return Spread.student(freedom, tail) * Math.sqrt(variance);
  }
}
