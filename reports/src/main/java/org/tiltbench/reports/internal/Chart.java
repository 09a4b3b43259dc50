package org.tiltbench.reports.internal;

import java.util.Comparator;
import java.util.List;

/**
 * A plot as data, which the page's script draws. Logarithms are taken here, on linear axes, because
 * ECharts labels 1e-20 as 0 on a logarithmic one.
 *
 * @param residuals the series of a lower panel in units of the error bar, if there is one
 */
record Chart(
    String title,
    String caption,
    String across,
    String up,
    List<Series> series,
    List<Series> residuals) {
  enum Style {
    EXACT,
    POINTS,
    JOINED
  }

  /** Points with the same name get the same colour and symbol throughout a page. */
  record Series(String name, Style style, List<Mark> marks) {
    Series {
      marks =
          marks.stream()
              .filter(Mark::drawable)
              .sorted(Comparator.comparingDouble(Mark::x))
              .toList();
    }
  }

  /** A point and the ends of its error bar. */
  record Mark(double x, double y, double low, double high) {
    static Mark at(double x, double y) {
      return new Mark(x, y, y, y);
    }

    static Mark around(double x, double y, double halfWidth) {
      return new Mark(x, y, y - halfWidth, y + halfWidth);
    }

    boolean drawable() {
      return Double.isFinite(x) && Double.isFinite(low) && Double.isFinite(high);
    }
  }

  boolean hasData() {
    return series.stream().anyMatch(each -> each.style() != Style.EXACT && !each.marks().isEmpty());
  }
}
