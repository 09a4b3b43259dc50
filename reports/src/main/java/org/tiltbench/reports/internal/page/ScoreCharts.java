package org.tiltbench.reports.internal.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Names;
import org.tiltbench.reports.internal.jmh.Unit;
import org.tiltbench.results.internal.stored.Figure;

/** Another project's JMH scores, one plot for each class, mode and unit. */
final class ScoreCharts {
  private static final int MOST_CHARTS = 24;
  static final int MOST_ROWS = 30;

  private ScoreCharts() {}

  static List<Chart> of(Source source) {
    return groups(
            source.benchmarks().stream()
                .filter(result -> !result.isOwn() && !result.measuresAccuracy())
                .toList(),
            MOST_ROWS)
        .stream()
        .map(
            group ->
                chart(group.title(), group.results())
                    .madeBy(Commands.reading("report", List.of(source))))
        .toList();
  }

  /** Results that belong on one plot. */
  record Group(String title, List<JmhResult> results) {}

  /** So many results at a time. The tables hold those that no plot does. */
  static List<Group> groups(List<JmhResult> results, int size) {
    Names classes = new Names(results.stream().map(ScoreCharts::classOf), 1);
    Function<JmhResult, String> title =
        result ->
            classes.of(classOf(result))
                + ", "
                + result.subject().mode()
                + ", "
                + result.primary().unit();
    return results.stream()
        .collect(Collectors.groupingBy(title, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            all ->
                IntStream.range(0, (all.size() + size - 1) / size)
                    .mapToObj(
                        part ->
                            new Group(
                                title.apply(all.get(0)),
                                all.subList(part * size, Math.min(all.size(), (part + 1) * size)))))
        .limit(MOST_CHARTS)
        .toList();
  }

  private static String classOf(JmhResult result) {
    return result.subject().benchmark().replaceFirst("\\.[^.]*$", "");
  }

  /** Within its group. */
  static String name(JmhResult result) {
    return (Names.ending(result.subject().benchmark(), 1) + " " + result.subject().settings())
        .strip();
  }

  private static Chart chart(String title, List<JmhResult> group) {
    String unit = group.get(0).primary().unit();
    List<Chart.Mark> marks =
        IntStream.range(0, group.size())
            .mapToObj(i -> mark(i, group.get(i).primary(), group.get(i).primary().score()))
            .toList();
    return new Chart(
            title,
            (Unit.of(unit).inverse() ? "Higher" : "Lower")
                + " is better. Bars are 95% intervals over forks, or with one fork over iterations.",
            "benchmark",
            "log₁₀ " + unit,
            List.of(new Chart.Series("score", Figure.Style.POINTS, marks)),
            List.of())
        .withRows(group.stream().map(ScoreCharts::name).toList());
  }

  /** log₁₀ of a value that has the relative error of a score. */
  static Chart.Mark mark(double x, Metric score, double value) {
    return Chart.Mark.around(
        x, Math.log10(value), score.spread().halfWidth() / score.score() / Math.log(10));
  }
}
