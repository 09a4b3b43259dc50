package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.FigureResult;

/** Our versions of the papers' figures. */
final class PaperCharts {
  private PaperCharts() {}

  /** By the paper's authors, each in the order of the figures' numbers. */
  static List<Section.Gallery> of(Source source) {
    Map<String, List<Chart>> papers = new LinkedHashMap<>();
    BiConsumer<String, Chart> add =
        (paper, chart) -> papers.computeIfAbsent(paper, unused -> new ArrayList<>()).add(chart);
    source
        .figures()
        .forEach(
            figure ->
                add.accept(
                    figure.paper(),
                    chart(
                        figure,
                        Commands.run(
                            source.drawn().map(FigureResult::provenance), List.of("figures")))));
    new ConvergenceCharts(Convergence.of(source.benchmarks()))
        .charts()
        .forEach(
            chart ->
                add.accept(
                    ConvergenceCharts.PAPER,
                    chart.madeBy(
                        Commands.run(source.provenance(), List.of("bench", "--convergence")))));
    add.accept(
        TailCosts.PAPER,
        TailCosts.of(source.benchmarks())
            .chart()
            .madeBy(Commands.run(source.provenance(), List.of("bench", "--tails"))));
    Comparator<Chart> byNumber =
        Comparator.comparing(chart -> chart.title().replaceAll("^(Fig\\. \\d)?.*", "$1"));
    return papers.entrySet().stream()
        .map(
            paper ->
                new Section.Gallery(
                    paper.getKey(), paper.getValue().stream().sorted(byNumber).toList()))
        .toList();
  }

  private static Chart chart(Figure figure, String command) {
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
    return new Chart(figure.title(), caption, figure.across(), figure.up(), series, List.of())
        .withRaster(figure.raster(), figure.rasterHeight())
        .madeBy(command);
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
