package org.tiltbench.samplers.internal;

import java.util.Collections;
import java.util.List;

/** An interval of Q. */
public record Reach(double lowest, double highest) {
  public static final Reach ALL = new Reach(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** From the least of some values to the greatest, each times a positive scale. */
  public static Reach of(List<Double> values, double scale) {
    return new Reach(scale * Collections.min(values), scale * Collections.max(values));
  }

  public Reach including(Reach other) {
    return new Reach(Math.min(lowest, other.lowest), Math.max(highest, other.highest));
  }

  public Reach widened(double margin) {
    return new Reach(lowest - margin, highest + margin);
  }

  /** Zero if the two meet. */
  public double distanceTo(Reach other) {
    return Math.max(0, Math.max(lowest - other.highest, other.lowest - highest));
  }

  /** The end upwards (+1) or downwards (−1). */
  public double end(int direction) {
    return direction > 0 ? highest : lowest;
  }
}
