package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Matching;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.jmh.Unit;
import org.tiltbench.reports.internal.text.Table;

/** How costs moved over several runs, oldest first. */
record Trends(List<Source> runs) {
  private static final int MOST_LINES = 7;

  /** One benchmark in one run, beside the same in the newest. */
  private record Point(int run, JmhResult result, JmhResult newest) {}

  Section section() {
    List<Point> points = new ArrayList<>();
    List<JmhResult> newest = runs.get(runs.size() - 1).benchmarks();
    List<List<Object>> rows = new ArrayList<>();
    for (int run = 1; run <= runs.size(); run++) {
      Source source = runs.get(run - 1);
      for (Matching.Pair pair : Matching.of(source.benchmarks(), newest).pairs()) {
        points.add(new Point(run, pair.base(), pair.fresh()));
      }
      rows.add(
          List.of(
              run,
              source.name(),
              source.benchmarks().size(),
              source.origin(),
              CheckTables.summary(source.outcomes())));
    }
    Map<Subject, List<Point>> histories =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point -> point.newest().subject(), LinkedHashMap::new, Collectors.toList()));
    histories.values().removeIf(history -> history.size() < 2);
    List<JmhResult> followed =
        newest.stream().filter(result -> histories.containsKey(result.subject())).toList();
    List<Chart> charts = new ArrayList<>(efficiency(followed, histories));
    ScoreCharts.groups(
            followed.stream()
                .filter(
                    result ->
                        !result.isOwn() || (result.forks() > 0 && result.param("work").isEmpty()))
                .toList(),
            MOST_LINES)
        .forEach(group -> charts.add(time(group.title(), group.results(), histories)));
    String command = Commands.reading("report", runs);
    return new Section(
        "Trends",
        "The benchmarks of the newest run, as far back as they go. benchmarks.csv has every run's scores.",
        new Table(List.of("run", "name", "benchmarks", "origin", "verdicts"), rows),
        List.of(
            new Section.Gallery("", charts.stream().map(chart -> chart.madeBy(command)).toList())));
  }

  private static Chart time(
      String title, List<JmhResult> group, Map<Subject, List<Point>> histories) {
    List<Point> points =
        group.stream()
            .flatMap(result -> histories.getOrDefault(result.subject(), List.of()).stream())
            .toList();
    ToDoubleFunction<JmhResult> cost =
        result -> Unit.of(result.primary().unit()).cost(result.primary().score());
    return new Chart(
        title,
        "The time of an operation, over the newest run's. Lower is better; bars are 95% intervals.",
        "run",
        "log₁₀ relative time",
        Chart.Series.grouped(
            points,
            point -> ScoreCharts.name(point.newest()),
            point ->
                ScoreCharts.mark(
                    point.run(),
                    point.result().primary(),
                    cost.applyAsDouble(point.result()) / cost.applyAsDouble(point.newest()))),
        List.of());
  }

  /** For each problem, the geometric mean over the tilts that every run has. */
  private List<Chart> efficiency(List<JmhResult> followed, Map<Subject, List<Point>> histories) {
    Map<String, Map<List<Object>, List<Point>>> problems = new LinkedHashMap<>();
    for (JmhResult result : followed) {
      List<Point> history = histories.getOrDefault(result.subject(), List.of());
      if (history.stream()
          .allMatch(
              point -> point.result().measuresAccuracy() && !point.result().exactToRounding())) {
        history.forEach(
            point ->
                problems
                    .computeIfAbsent(result.param("problem"), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(
                        List.of(result.param("sampler"), point.run()), unused -> new ArrayList<>())
                    .add(point));
      }
    }
    List<Chart> charts = new ArrayList<>();
    problems.forEach(
        (problem, groups) ->
            List.of("cost_work", "cost_seconds")
                .forEach(
                    metric ->
                        charts.add(
                            new Chart(
                                problem
                                    + ": "
                                    + (metric.equals("cost_work") ? "work" : "cost")
                                    + " per accuracy",
                                (metric.equals("cost_work") ? "Moves" : "CPU seconds")
                                    + " × squared error over the newest run's, as a geometric mean over λ. Lower is better; bars are 95% intervals.",
                                "run",
                                "log₁₀ relative cost",
                                Chart.Series.grouped(
                                    List.copyOf(groups.values()),
                                    tilts -> tilts.get(0).newest().param("sampler"),
                                    tilts -> mean(tilts, metric)),
                                List.of()))));
    return charts;
  }

  private static Chart.Mark mean(List<Point> tilts, String metric) {
    double mean =
        tilts.stream()
            .mapToDouble(
                point -> Math.log10(point.result().score(metric) / point.newest().score(metric)))
            .average()
            .orElseThrow();
    double squares =
        tilts.stream()
            .mapToDouble(
                point -> Math.pow(Math.log10(point.result().metric(metric).errorFactor()), 2))
            .sum();
    return Chart.Mark.around(tilts.get(0).run(), mean, Math.sqrt(squares) / tilts.size());
  }
}
