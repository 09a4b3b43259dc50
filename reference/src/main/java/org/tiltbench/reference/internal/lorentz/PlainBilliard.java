package org.tiltbench.reference.internal.lorentz;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The triangular gas written as plainly as possible: one set of coordinates, and every nearby disc
 * tried at every step. It is slow, and serves to check the samplers' billiard over many collisions.
 */
public final class PlainBilliard {
  private final double spacing;
  private double x;
  private double y;
  private double vx;
  private double vy;

  /** A disc sits at the origin, and the rows run along x. */
  public PlainBilliard(double spacing, double x, double y, double angle) {
    this.spacing = spacing;
    this.x = x;
    this.y = y;
    vx = Math.cos(angle);
    vy = Math.sin(angle);
  }

  /** Uniform in direction, and over the free part of a rhombus of four discs. */
  public static PlainBilliard random(double spacing, RandomGenerator random) {
    while (true) {
      double along = random.nextDouble();
      double up = random.nextDouble();
      PlainBilliard ball =
          new PlainBilliard(
              spacing,
              spacing * (along + up / 2),
              spacing * up * Math.sqrt(0.75),
              random.nextDouble(2 * Math.PI));
      if (ball.nearbyDiscs().stream()
          .allMatch(disc -> Math.hypot(ball.x - disc[0], ball.y - disc[1]) > 1)) {
        return ball;
      }
    }
  }

  /** All that a flight of half a spacing can reach. */
  private List<double[]> nearbyDiscs() {
    double height = spacing * Math.sqrt(0.75);
    List<double[]> discs = new ArrayList<>();
    for (long row = Math.round(y / height) - 1; row <= Math.round(y / height) + 1; row++) {
      long nearest = Math.round(x / spacing - row / 2.0);
      for (long column = nearest - 1; column <= nearest + 1; column++) {
        discs.add(new double[] {spacing * (column + row / 2.0), height * row});
      }
    }
    return discs;
  }

  /** Gives the distance from where it was. */
  public double fly(double time) {
    double fromX = x;
    double fromY = y;
    for (double left = time; left > 0; ) {
      double flight = Math.min(left, spacing / 2);
      double[] struck = null;
      for (double[] disc : nearbyDiscs()) {
        double ahead = (disc[0] - x) * vx + (disc[1] - y) * vy;
        double aside = (disc[0] - x) * vy - (disc[1] - y) * vx;
        if (ahead > 0 && Math.abs(aside) < 1 && ahead - Math.sqrt(1 - aside * aside) < flight) {
          flight = ahead - Math.sqrt(1 - aside * aside);
          struck = disc;
        }
      }
      x += flight * vx;
      y += flight * vy;
      left -= flight;
      if (struck != null) {
        double angle = Math.PI + 2 * Math.atan2(y - struck[1], x - struck[0]) - Math.atan2(vy, vx);
        vx = Math.cos(angle);
        vy = Math.sin(angle);
      }
    }
    return Math.hypot(x - fromX, y - fromY);
  }
}
