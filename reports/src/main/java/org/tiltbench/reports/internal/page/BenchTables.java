package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Names;
import org.tiltbench.reports.internal.jmh.Spread;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.BenchResult;

/** Benchmarks as tables, for the terminal and the reports alike. */
public final class BenchTables {
  private BenchTables() {}

  /** Cost per accuracy, with its 95% interval. */
  public static Table costs(List<JmhResult> benchmarks) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (JmhResult result : benchmarks.stream().filter(JmhResult::measuresAccuracy).toList()) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("problem", result.param("problem"));
      row.put("sampler", result.param("sampler"));
      row.put("lambda", result.lambda());
      for (String name : List.of("cost_seconds", "cost_work")) {
        Metric cost = result.metric(name);
        row.put(name, cost.score());
        row.put(name + "_low", cost.score() / cost.errorFactor());
        row.put(name + "_high", cost.score() * cost.errorFactor());
      }
      result.secondary().forEach((name, metric) -> row.putIfAbsent(name, metric.score()));
      rows.add(row);
    }
    return Table.of(rows);
  }

  /** The columns of {@link #costs} that fit a screen. */
  public static Table brief(Table costs) {
    Set<String> wanted =
        Set.of(
            "problem",
            "sampler",
            "lambda",
            "reliable",
            "ess_fraction",
            "f_i",
            "acceptance",
            "tau_c");
    return costs.keeping(column -> wanted.contains(column) || column.startsWith("cost_"));
  }

  /** One row for each metric of these benchmarks. */
  public static Table metrics(List<JmhResult> benchmarks) {
    Names names = Names.ofBenchmarks(benchmarks.stream().map(JmhResult::subject));
    List<List<Object>> rows = new ArrayList<>();
    for (JmhResult result : benchmarks) {
      Subject subject = result.subject();
      Map<String, Metric> all = new LinkedHashMap<>(Map.of("score", result.primary()));
      all.putAll(result.secondary());
      all.forEach(
          (name, metric) -> {
            Object halfWidth =
                errorOf(
                    metric,
                    result.isOwn() && !name.equals("score") && !result.param("work").isEmpty());
            rows.add(
                List.of(
                    names.of(subject.benchmark()),
                    subject.settings(),
                    subject.mode(),
                    name,
                    metric.score(),
                    halfWidth,
                    metric.unit()));
          });
    }
    return new Table(
        List.of("benchmark", "params", "mode", "metric", "score", "error_95", "unit"), rows);
  }

  /** Each trial has a seed of its own, so its errors are independent within a fork too. */
  private static Object errorOf(Metric metric, boolean byTrial) {
    Spread spread = byTrial ? metric.iterations() : metric.spread();
    return spread.count() < 2 ? Table.BLANK : spread.halfWidth();
  }

  static Table crashes(List<BenchResult.Crash> crashes) {
    return new Table(
        List.of("benchmark", "cause"),
        crashes.stream()
            .map(
                crash ->
                    List.<Object>of(
                        new Subject(crash.benchmark(), crash.params(), crash.mode(), 1).label(),
                        crash.cause()))
            .toList());
  }

  /** The metrics of the benchmarks that measure time alone. */
  public static Table speeds(List<JmhResult> benchmarks) {
    return metrics(
        benchmarks.stream()
            .filter(
                result ->
                    !result.measuresAccuracy()
                        && !result.measuresLadder()
                        && !result.measuresGuide()
                        && !result.isRaced()
                        && !Calibration.isOfCorpus(result)
                        && !Convergence.measures(result)
                        && !TailCosts.measures(result))
            .toList());
  }

  /** The power of the size at which each sampler's systematic error falls. */
  public static Table exponents(List<JmhResult> benchmarks) {
    List<List<Object>> rows = new ArrayList<>();
    for (Convergence one : Convergence.of(benchmarks)) {
      String size = one.sampler().equals("tps") ? "time" : "walkers";
      one.fit()
          .ifPresent(
              fit ->
                  rows.add(
                      List.of(one.sampler(), one.lambda(), size, fit.exponent(), fit.halfWidth())));
    }
    return new Table(List.of("sampler", "lambda", "size", "exponent", "error_95"), rows);
  }

  /** The work for a tail of the box map against its time, with 95% intervals. */
  public static Table tailCosts(List<JmhResult> benchmarks) {
    return TailCosts.of(benchmarks).table();
  }

  static List<Section> sections(Source source) {
    List<JmhResult> all = source.benchmarks();
    return List.of(
        new Section("Crashes", "Benchmarks that did not end.", crashes(source.crashes())),
        new Section(
            "Speed",
            "JMH's scores, with 95% intervals over forks, or with one fork over iterations.",
            speeds(all)),
        new Section("Work and precision", Ladder.NOTE, Ladder.times(all)),
        new Section("What a guide gains", Gains.NOTE, Gains.of(all)),
        new Section(
            "Convergence",
            "The fitted power of the size in the systematic error of ψ on brownian-ring. Theory gives −1.",
            exponents(all)),
        new Section(
            "Cost against time",
            "The moves for P(r > t − 4.5) on box-map within 10%, with 95% intervals.",
            tailCosts(all)),
        new Section(
            "Cost per accuracy",
            "Seconds or moves times the squared error of ψ at a fixed budget, with 95% intervals; reliable is the share of trials that raised no doubt.",
            brief(costs(all))));
  }
}
