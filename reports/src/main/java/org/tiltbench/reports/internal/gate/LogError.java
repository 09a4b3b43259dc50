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
  static final String OPERATIONS = "operations";
  static final String SHARED = "iterations in a shared JVM";

  /** Welch's, for the ratio of two independent results. */
  static LogError between(Measure base, Measure fresh) {
    LogError first = base.error();
    LogError second = fresh.error();
    if (outweighs(base, fresh)) {
      return first.withOneMore();
    }
    return outweighs(fresh, base) ? second.withOneMore() : first.plus(second);
  }

  /** Whether one result shows how far a lone fork or value of the other may stray. */
  private static boolean outweighs(Measure one, Measure other) {
    boolean lone =
        other.judged().iterations().count() < 2
            || (one.judged().forks().size() > 1 && other.judged().forks().size() == 1);
    return lone && one.error().variance * (one.error().freedom + 1) > other.error().variance;
  }

  LogError over(String other) {
    return new LogError(variance, freedom, other);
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
