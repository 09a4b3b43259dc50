package org.tiltbench.results.internal.stored;

import java.util.List;

/**
 * One panel of a paper's figure, as this run measured it.
 *
 * @param paper its authors
 * @param raster rows of a picture from the bottom up, one digit a cell; empty for a plot
 * @param rasterHeight the value of the vertical axis at the top of the picture
 */
public record Figure(
    String paper,
    String title,
    String caption,
    String across,
    String up,
    List<Curve> curves,
    List<String> raster,
    double rasterHeight) {
  /** How a curve is drawn. */
  public enum Style {
    EXACT,
    POINTS,
    JOINED,
    /** A line through the points in their order. */
    TRACE,
    /** The same, for an obstacle. It makes the two axes equal in scale. */
    OUTLINE
  }

  public record Curve(String name, Style style, List<Point> points) {}

  /** A point is {@code flagged} if its sampler called it unreliable. */
  public record Point(double x, double y, double stderr, boolean flagged) {
    public static Point at(double x, double y) {
      return new Point(x, y, 0, false);
    }
  }
}
