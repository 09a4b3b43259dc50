package org.tiltbench.samplers.brownian;

import java.util.stream.IntStream;

/** A sine good to 1e-11, at a fraction of the cost of {@link Math#sin}. */
final class Sine {
  private static final int KNOTS = 1024;
  private static final double[] TABLE =
      IntStream.range(0, KNOTS).mapToDouble(i -> Math.sin(2 * Math.PI * i / KNOTS)).toArray();

  private Sine() {}

  /** sin 2πx, by the addition theorem from the nearest knot. */
  static double ofTurns(double x) {
    double nearest = Math.rint(x * KNOTS);
    double angle = (x * KNOTS - nearest) * (2 * Math.PI / KNOTS);
    int knot = (int) (long) nearest;
    double squared = angle * angle;
    return TABLE[knot & (KNOTS - 1)] * (1 - 0.5 * squared)
        + TABLE[(knot + KNOTS / 4) & (KNOTS - 1)] * angle * (1 - squared * (1.0 / 6));
  }
}
