package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.jmh.Unit;
import org.tiltbench.reports.internal.text.Clip;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.JsonFiles;

/** A result's scores for the services that keep a history of them, with 95% intervals. */
final class Trackers {
  /** Bencher's limit for the name of a benchmark. */
  private static final int LONGEST_NAME = 1024;

  private Trackers() {}

  /** Bencher Metric Format has no units, so every time is in ns and every throughput in ops/s. */
  static String bencher(Source source, Rules rules) {
    Map<String, Map<String, Object>> benchmarks = new LinkedHashMap<>();
    named(source)
        .forEach(
            (label, result) -> {
              Map<String, Object> measures = new LinkedHashMap<>();
              boolean inverse = Unit.of(result.primary().unit()).inverse();
              put(measures, inverse ? "throughput" : "latency", result.primary(), true);
              result
                  .secondary()
                  .forEach(
                      (name, metric) -> {
                        if (Unit.of(metric.unit()).isCost()
                            || direction(result, name, rules).isPresent()) {
                          put(measures, name, metric, metric.isMean());
                        }
                      });
              if (!measures.isEmpty()) {
                benchmarks.put(Clip.to(LONGEST_NAME, label), measures);
              }
            });
    return JsonFiles.text(benchmarks);
  }

  /** Two subjects can have one label, where a parameter's value looks like another parameter. */
  private static Map<String, JmhResult> named(Source source) {
    Map<String, JmhResult> named = new LinkedHashMap<>();
    for (JmhResult result : source.benchmarks()) {
      Subject subject = result.subject();
      if (named.putIfAbsent(subject.label(), result) != null) {
        named.put(Clip.marked(LONGEST_NAME, subject.label(), JsonFiles.line(subject)), result);
      }
    }
    return named;
  }

  private static void put(
      Map<String, Object> measures, String name, Metric metric, boolean ranged) {
    Unit unit = Unit.of(metric.unit());
    double scale = unit.isTime() ? unit.convert(1, Unit.of(unit.inverse() ? "ops/s" : "ns/op")) : 1;
    double value = scale * metric.score();
    double half = scale * metric.spread().halfWidth();
    if (Double.isFinite(value + half)) {
      Map<String, Double> measure = new LinkedHashMap<>(Map.of("value", value));
      if (ranged && half > 0) {
        measure.put("lower_value", Math.max(0, value - half));
        measure.put("upper_value", value + half);
      }
      measures.put(name, measure);
    }
  }

  /** For github-action-benchmark's customSmallerIsBetter, so a throughput becomes a time. */
  static String github(Source source, Rules rules) {
    List<Map<String, Object>> entries = new ArrayList<>();
    named(source)
        .forEach(
            (label, result) -> {
              Metric score = result.primary();
              add(entries, label, score, Direction.of(Unit.of(score.unit())), true);
              result
                  .secondary()
                  .forEach(
                      (name, metric) ->
                          direction(result, name, rules)
                              .ifPresent(
                                  way ->
                                      add(
                                          entries,
                                          label + " " + name,
                                          metric,
                                          way,
                                          metric.isMean())));
            });
    return JsonFiles.text(entries);
  }

  private static void add(
      List<Map<String, Object>> entries,
      String name,
      Metric metric,
      Direction better,
      boolean ranged) {
    Unit unit = Unit.of(metric.unit());
    String costUnit = better == Direction.LOWER ? metric.unit() : "1/(" + metric.unit() + ")";
    double value = better == Direction.LOWER ? metric.score() : 1 / metric.score();
    if (unit.isTime()) {
      costUnit = better == Direction.of(unit) ? "ns/op" : "ops/s";
      value = unit.convert(metric.score(), Unit.of(costUnit));
    }
    if (Double.isFinite(value)) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", name);
      entry.put("unit", costUnit);
      entry.put("value", value);
      double half = value * metric.spread().halfWidth() / metric.score();
      if (ranged && half > 0) {
        entry.put("range", "± " + Table.rounded(half, 3));
      }
      entries.add(entry);
    }
  }

  private static Optional<Direction> direction(JmhResult result, String metric, Rules rules) {
    return result.isOwn() && metric.startsWith("cost_")
        ? Optional.of(Direction.LOWER)
        : rules.direction(result.subject(), metric).or(() -> Direction.known(result, metric));
  }
}
