package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Names;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Figure;

/** How costs moved over several runs, oldest first. */
record Trends(List<Source> runs) {
  private static final int MOST_LINES = 7;

  private static final int MOST_CHARTS = 24;

  /** Lines further apart than this would hide each other's changes. */
  private static final double WIDEST_CHART = 10;

  /** One benchmark in one run, beside the same in the newest. */
  private record Point(int run, JmhResult result, JmhResult newest) {}

  Section section() {
    List<List<Point>> followed = new ArrayList<>();
    List<History> timed = new ArrayList<>();
    for (History one : History.of(runs.stream().map(Source::planned).toList())) {
      JmhResult newest = one.newest();
      if (one.byRun().size() > 1 && one.byRun().containsKey(runs.size() - 1)) {
        followed.add(
            one.byRun().entrySet().stream()
                .map(each -> new Point(each.getKey() + 1, each.getValue(), newest))
                .toList());
        if (!newest.isOwn() || (newest.forks() > 0 && newest.param("work").isEmpty())) {
          timed.add(one);
        }
      }
    }
    String command = Commands.reading("report", runs);
    return new Section(
        "Trends",
        "The benchmarks of the newest run, as far back as they go. benchmarks.csv has every run's scores.",
        new Table(
            List.of("run", "name", "benchmarks", "origin", "verdicts"),
            IntStream.range(0, runs.size())
                .mapToObj(
                    run ->
                        List.<Object>of(
                            run + 1,
                            runs.get(run).name(),
                            runs.get(run).benchmarks().size(),
                            runs.get(run).origin(),
                            CheckTables.summary(runs.get(run).outcomes())))
                .toList()),
        List.of(
            new Section.Gallery(
                "",
                Stream.concat(efficiency(followed).stream(), scores(timed))
                    .map(chart -> chart.madeBy(command))
                    .toList())));
  }

  /** In their own units, so that a throughput that falls is seen to fall. */
  private static Stream<Chart> scores(List<History> timed) {
    Names classes = new Names(timed.stream().map(History::type), 1);
    Function<History, String> title =
        one ->
            classes.of(one.type())
                + ", "
                + one.newest().subject().mode()
                + ", "
                + one.newest().primary().unit();
    ToDoubleFunction<History> score = one -> one.newest().primary().score();
    List<List<History>> charts = new ArrayList<>();
    for (History one :
        timed.stream().sorted(Comparator.comparing(title).thenComparingDouble(score)).toList()) {
      List<History> last = charts.isEmpty() ? List.of() : charts.get(charts.size() - 1);
      if (last.isEmpty()
          || last.size() == MOST_LINES
          || !title.apply(last.get(0)).equals(title.apply(one))
          || score.applyAsDouble(one) > WIDEST_CHART * score.applyAsDouble(last.get(0))) {
        charts.add(new ArrayList<>());
      }
      charts.get(charts.size() - 1).add(one);
    }
    return charts.stream()
        .limit(MOST_CHARTS)
        .map(
            lines -> {
              String unit = lines.get(0).newest().primary().unit();
              return new Chart(
                  title.apply(lines.get(0)),
                  History.sense(unit) + "Bars are 95% intervals.",
                  "run",
                  unit,
                  lines.stream()
                      .map(
                          one ->
                              new Chart.Series(
                                  one.name(),
                                  Figure.Style.JOINED,
                                  one.byRun().entrySet().stream()
                                      .map(
                                          each ->
                                              History.mark(
                                                  each.getKey() + 1,
                                                  each.getValue().primary(),
                                                  unit))
                                      .toList()))
                      .toList(),
                  List.of());
            });
  }

  /** For each problem, the geometric mean over the tilts that every run has. */
  private List<Chart> efficiency(List<List<Point>> followed) {
    Map<String, Map<List<Object>, List<Point>>> problems = new LinkedHashMap<>();
    for (List<Point> history : followed) {
      JmhResult result = history.get(0).newest();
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
