package org.tiltbench.reports.internal.gate;

import java.util.Optional;
import java.util.Set;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Unit;
import org.tiltbench.results.internal.costs.Ratio;

/** Which values of a metric are better. */
enum Direction {
  LOWER,
  HIGHER;

  /** The bytes of the gc profiler, and the hardware events of perfnorm. */
  private static final Set<String> COSTS = Set.of("B/op", "#/op");

  static Direction of(Unit unit) {
    return unit.inverse() ? HIGHER : LOWER;
  }

  /**
   * What JMH itself settles about a secondary metric. In every mode but sample a counter of
   * {@code @AuxCounters} looks just like a method of a group, whether it counts hits or misses.
   */
  static Optional<Direction> known(JmhResult result, String metric) {
    Unit unit = Unit.of(result.metric(metric).unit());
    boolean known =
        unit.isTime()
            ? result.subject().mode().equals("sample") || Metric.isPercentile(metric)
            : COSTS.contains(unit.dimension());
    return known ? Optional.of(of(unit)) : Optional.empty();
  }

  /** A ratio of values as a ratio of costs. */
  Ratio cost(Ratio ratio) {
    return this == LOWER ? ratio : ratio.inverse();
  }
}
