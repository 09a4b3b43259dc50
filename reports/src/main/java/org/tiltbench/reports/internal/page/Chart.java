package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Figure;

/**
 * A plot as data, which the page's script draws.
 *
 * @param residuals the series of a lower panel in units of the error bar, if there is one
 * @param raster a picture in place of the series, as in {@link Figure}
 * @param rows if there are any, x counts them, and the plot lies on its side
 * @param bars whether the rows are drawn as bars with their values
 * @param command what makes its data again
 */
record Chart(
    String title,
    String caption,
    Axis across,
    Axis up,
    List<Series> series,
    List<Series> residuals,
    List<String> raster,
    double rasterHeight,
    List<Row> rows,
    boolean bars,
    String command) {
  Chart(
      String title,
      String caption,
      String across,
      String up,
      List<Series> series,
      List<Series> residuals) {
    this(
        title,
        caption,
        Axis.of(across),
        Axis.of(up),
        series,
        residuals,
        List.of(),
        0,
        List.of(),
        false,
        "");
  }

  /**
   * On a logarithmic axis the marks hold log₁₀ of their values, since a probability may be too
   * small for a double. The reader is shown the values.
   */
  record Axis(String title, boolean log) {
    private static final Pattern LOG = Pattern.compile("log₁₀ (?:\\((.*)\\)|(.*))", Pattern.DOTALL);

    /** From the name of what the marks hold, as stored figures give it. */
    static Axis of(String name) {
      Matcher log = LOG.matcher(name);
      return log.matches()
          ? new Axis(Objects.requireNonNullElse(log.group(1), log.group(2)), true)
          : new Axis(name, false);
    }

    Object value(double mark) {
      if (!log) {
        return mark;
      }
      double decades = Math.floor(mark);
      return Math.abs(mark) < 300
          ? Math.pow(10, mark)
          : Math.pow(10, mark - decades) + "e" + (long) decades;
    }
  }

  /** Neighbours with the same group stand under one heading. */
  record Row(String group, String name) {}

  /** Points with the same name get the same colour and symbol throughout a page. */
  record Series(String name, Figure.Style style, List<Mark> marks) {
    Series {
      boolean inOrder = style == Figure.Style.TRACE || style == Figure.Style.OUTLINE;
      marks =
          marks.stream()
              .filter(Mark::drawable)
              .sorted(Comparator.comparingDouble(mark -> inOrder ? 0 : mark.x()))
              .toList();
    }

    /** One joined series for each name, in order of appearance. */
    static <T> List<Series> grouped(
        List<T> items, Function<T, String> name, Function<T, Mark> mark) {
      Map<String, List<Mark>> groups =
          items.stream()
              .collect(
                  Collectors.groupingBy(
                      name, LinkedHashMap::new, Collectors.mapping(mark, Collectors.toList())));
      return groups.entrySet().stream()
          .map(each -> new Series(each.getKey(), Figure.Style.JOINED, each.getValue()))
          .toList();
    }
  }

  /** A point and the ends of its error bar. */
  record Mark(double x, double y, double low, double high, boolean hollow) {
    static Mark at(double x, double y) {
      return new Mark(x, y, y, y, false);
    }

    static Mark around(double x, double y, double halfWidth) {
      return new Mark(x, y, y - halfWidth, y + halfWidth, false);
    }

    /** log₁₀ of a positive score, with its 95% interval. */
    static Mark logOf(double x, Metric metric) {
      return around(x, Math.log10(metric.score()), Math.log10(metric.errorFactor()));
    }

    Mark hollowIf(boolean flagged) {
      return new Mark(x, y, low, high, flagged);
    }

    boolean drawable() {
      return Double.isFinite(x) && Double.isFinite(low) && Double.isFinite(high);
    }
  }

  Chart withRows(List<Row> names, boolean asBars) {
    return new Chart(
        title,
        caption,
        across,
        up,
        series,
        residuals,
        raster,
        rasterHeight,
        names,
        asBars,
        command);
  }

  Chart withRaster(List<String> cells, double height) {
    return new Chart(
        title, caption, across, up, series, residuals, cells, height, rows, bars, command);
  }

  Chart madeBy(String line) {
    return new Chart(
        title, caption, across, up, series, residuals, raster, rasterHeight, rows, bars, line);
  }

  /**
   * Without its exact curve if that is all it has, as when no sampler was checked on a quantity.
   */
  Chart ifMeasured() {
    return series.stream()
            .allMatch(each -> each.style() == Figure.Style.EXACT || each.marks().isEmpty())
        ? new Chart(title, caption, across.title(), up.title(), List.of(), List.of())
        : this;
  }

  boolean hasData() {
    return !raster.isEmpty() || series.stream().anyMatch(each -> !each.marks().isEmpty());
  }

  /** All that is drawn. */
  Table data() {
    List<List<Object>> points = new ArrayList<>();
    if (!raster.isEmpty()) {
      IntStream.range(0, raster.size())
          .forEach(
              row ->
                  points.add(
                      List.of(
                          row * rasterHeight / raster.size(),
                          String.join(" ", raster.get(row).split("", raster.get(row).length())))));
      return new Table(List.of(up.title(), "cells"), points);
    }
    series.forEach(
        each ->
            each.marks()
                .forEach(
                    mark ->
                        points.add(
                            List.of(
                                each.name(),
                                place(mark),
                                up.value(mark.y()),
                                up.value(mark.low()),
                                up.value(mark.high()),
                                mark.hollow()))));
    residuals.forEach(
        each ->
            each.marks()
                .forEach(
                    mark ->
                        points.add(
                            List.of(
                                each.name() + ", error / σ", place(mark), mark.y(), "", "", ""))));
    return new Table(
        List.of("series", across.title(), up.title(), "low", "high", "flagged"), points);
  }

  private Object place(Mark mark) {
    if (rows.isEmpty()) {
      return across.value(mark.x());
    }
    Row row = rows.get((int) mark.x());
    return (row.name() + " " + row.group()).strip();
  }
}
