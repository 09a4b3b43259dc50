package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Unit;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.JsonFiles;

/** A result's scores for the services that keep a history of them, with 95% intervals. */
final class Trackers {
  private Trackers() {}

  /** Bencher Metric Format, whose latency is in ns and whose throughput is in ops/s. */
  static String bencher(Source source) {
    Map<String, Map<String, Object>> benchmarks = new LinkedHashMap<>();
    for (JmhResult result : source.benchmarks()) {
      Map<String, Object> measures = new LinkedHashMap<>();
      Unit unit = Unit.of(result.primary().unit());
      put(
          measures,
          unit.inverse() ? "throughput" : "latency",
          result.primary(),
          unit.convert(1, Unit.of(unit.inverse() ? "ops/s" : "ns/op")));
      tracked(result).forEach((name, metric) -> put(measures, name, metric, 1));
      if (!measures.isEmpty()) {
        benchmarks.put(result.subject().label(), measures);
      }
    }
    return JsonFiles.text(benchmarks);
  }

  private static void put(Map<String, Object> measures, String name, Metric metric, double scale) {
    double value = scale * metric.score();
    double half = scale * metric.spread().halfWidth();
    if (Double.isFinite(value + half)) {
      Map<String, Double> measure = new LinkedHashMap<>(Map.of("value", value));
      if (half > 0) {
        measure.put("lower_value", Math.max(0, value - half));
        measure.put("upper_value", value + half);
      }
      measures.put(name, measure);
    }
  }

  /** For github-action-benchmark's customSmallerIsBetter, so a throughput becomes a time. */
  static String github(Source source) {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (JmhResult result : source.benchmarks()) {
      add(entries, result.subject().label(), result.primary());
      tracked(result)
          .forEach((name, metric) -> add(entries, result.subject().label() + " " + name, metric));
    }
    return JsonFiles.text(entries);
  }

  private static void add(List<Map<String, Object>> entries, String name, Metric metric) {
    Unit unit = Unit.of(metric.unit());
    double value = unit.cost(metric.score());
    if (Double.isFinite(value)) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", name);
      entry.put("unit", unit.dimension());
      entry.put("value", value);
      double half = value * metric.spread().halfWidth() / metric.score();
      if (half > 0) {
        entry.put("range", "± " + Table.rounded(half, 3));
      }
      entries.add(entry);
    }
  }

  /** The secondary metrics that are costs. */
  private static Map<String, Metric> tracked(JmhResult result) {
    Map<String, Metric> costs = new TreeMap<>(result.secondary());
    costs
        .entrySet()
        .removeIf(
            each ->
                !Unit.of(each.getValue().unit()).isCost()
                    && !(result.isOwn() && each.getKey().startsWith("cost_")));
    return costs;
  }
}
