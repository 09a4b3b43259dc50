package org.tiltbench.reports.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tiltbench.validation.internal.results.Figure;

/** Our versions of the papers' figures. */
final class PaperCharts {
  private PaperCharts() {}

  /** By the paper's authors, each in the order of the figures' numbers. */
  static Map<String, List<Chart>> of(Source source) {
    Map<String, List<Chart>> papers = new LinkedHashMap<>();
    for (Figure figure : source.figures()) {
      papers.computeIfAbsent(figure.paper(), unused -> new ArrayList<>()).add(chart(figure));
    }
    papers
        .computeIfAbsent(ConvergenceCharts.PAPER, unused -> new ArrayList<>())
        .addAll(new ConvergenceCharts(Convergence.of(source.benchmarks())).charts());
    papers
        .computeIfAbsent(TailCosts.PAPER, unused -> new ArrayList<>())
        .add(TailCosts.of(source.benchmarks()).chart());
    papers
        .values()
        .forEach(
            charts ->
                charts.sort(
                    Comparator.comparing(
                        chart -> chart.title().replaceAll("^(Fig\\. \\d)?.*", "$1"))));
    return papers;
  }

  private static Chart chart(Figure figure) {
    List<Chart.Series> series =
        figure.curves().stream()
            .map(
                curve ->
                    new Chart.Series(
                        curve.name(),
                        curve.style(),
                        curve.points().stream().map(PaperCharts::mark).toList()))
            .toList();
    List<Figure.Point> points =
        figure.curves().stream().flatMap(curve -> curve.points().stream()).toList();
    String caption =
        figure.caption()
            + (points.stream().anyMatch(point -> point.stderr() > 0)
                ? " Bars are one standard error."
                : "")
            + (points.stream().anyMatch(Figure.Point::flagged)
                ? " Hollow points are flagged as unreliable."
                : "");
    return new Chart(
        figure.title(),
        caption,
        figure.across(),
        figure.up(),
        series,
        List.of(),
        figure.raster(),
        figure.rasterHeight());
  }

  private static Chart.Mark mark(Figure.Point point) {
    return new Chart.Mark(
        point.x(),
        point.y(),
        point.y() - point.stderr(),
        point.y() + point.stderr(),
        point.flagged());
  }
}
