package org.tiltbench.reports.internal;

import java.util.Comparator;
import java.util.List;
import org.tiltbench.validation.internal.results.Figure;

/**
 * A plot as data, which the page's script draws. Logarithms are taken here, on linear axes, because
 * ECharts labels 1e-20 as 0 on a logarithmic one.
 *
 * @param residuals the series of a lower panel in units of the error bar, if there is one
 * @param raster a picture in place of the series, as in {@link Figure}
 */
record Chart(
    String title,
    String caption,
    String across,
    String up,
    List<Series> series,
    List<Series> residuals,
    List<String> raster,
    double rasterHeight) {
  Chart(
      String title,
      String caption,
      String across,
      String up,
      List<Series> series,
      List<Series> residuals) {
    this(title, caption, across, up, series, residuals, List.of(), 0);
  }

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
  }

  /** A point and the ends of its error bar. */
  record Mark(double x, double y, double low, double high, boolean hollow) {
    static Mark at(double x, double y) {
      return new Mark(x, y, y, y, false);
    }

    static Mark around(double x, double y, double halfWidth) {
      return new Mark(x, y, y - halfWidth, y + halfWidth, false);
    }

    boolean drawable() {
      return Double.isFinite(x) && Double.isFinite(low) && Double.isFinite(high);
    }
  }

  boolean hasData() {
    return !raster.isEmpty()
        || series.stream()
            .anyMatch(each -> each.style() != Figure.Style.EXACT && !each.marks().isEmpty());
  }
}
