package org.tiltbench.reports.internal.gate;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Unit;
import org.tiltbench.results.internal.costs.Ratio;

/** Which values of a metric are better. */
enum Direction {
  LOWER,
  HIGHER;

  private static final Pattern PERCENTILE = Pattern.compile("(?s)(.*:)?p[01][.,][0-9]+");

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
            ? result.subject().mode().equals("sample") || isPercentile(metric)
            : COSTS.contains(unit.dimension());
    return known ? Optional.of(of(unit)) : Optional.empty();
  }

  static boolean isPercentile(String metric) {
    return PERCENTILE.matcher(metric).matches();
  }

  /** A ratio of values as a ratio of costs. */
  Ratio cost(Ratio ratio) {
    return this == LOWER ? ratio : ratio.inverse();
  }
}
