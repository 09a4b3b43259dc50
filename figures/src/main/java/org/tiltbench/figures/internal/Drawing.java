package org.tiltbench.figures.internal;

import java.util.List;
import org.tiltbench.results.internal.stored.Figure;

/** Orbits and discs in the plane. */
final class Drawing {
  private static final int CORNERS = 24;

  private Drawing() {}

  static Figure.Curve path(String name, List<double[]> points) {
    return new Figure.Curve(
        name, Figure.Style.TRACE, points.stream().map(p -> Figure.Point.at(p[0], p[1])).toList());
  }

  static Figure.Curve disc(double x, double y, double radius) {
    return new Figure.Curve(
        "disc",
        Figure.Style.OUTLINE,
        Studio.grid(0, 2 * Math.PI, CORNERS + 1).stream()
            .map(
                angle ->
                    Figure.Point.at(
                        rounded(x + radius * Math.cos(angle)),
                        rounded(y + radius * Math.sin(angle))))
            .toList());
  }

  private static double rounded(double coordinate) {
    return Math.rint(1000 * coordinate) / 1000;
  }
}
