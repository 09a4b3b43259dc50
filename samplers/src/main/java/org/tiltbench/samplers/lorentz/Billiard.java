package org.tiltbench.samplers.lorentz;

import org.apache.commons.rng.UniformRandomProvider;

/** The free particle in doubles, moved from event to event within the hexagon round each disc. */
final class Billiard {
  private static final double SINE = Math.sqrt(3) / 2;

  private final double spacing;
  private final double rowHeight;

  /** From the centre of the nearest disc. */
  double x;

  double y;
  double vx;
  double vy;

  /** That disc, in half spacings across and in rows up. */
  long across;

  long up;

  /** Whether the last flight ended on the disc. */
  boolean touching;

  Billiard(TriangularGas gas) {
    spacing = gas.spacing();
    rowHeight = gas.rowHeight();
  }

  /** A rectangle of one spacing by one row is a unit cell. */
  void draw(UniformRandomProvider random) {
    do {
      x = spacing * (random.nextDouble() - 0.5);
      y = rowHeight * (random.nextDouble() - 0.5);
      settle();
    } while (x * x + y * y <= 1);
    double angle = 2 * Math.PI * random.nextDouble();
    vx = Math.cos(angle);
    vy = Math.sin(angle);
    across = 0;
    up = 0;
  }

  /** Refers a position outside the hexagon to the disc that is nearest. */
  void settle() {
    double half = spacing / 2;
    while (true) {
      double rising = x / 2 + SINE * y;
      double falling = x / 2 - SINE * y;
      double furthest = Math.max(Math.abs(x), Math.max(Math.abs(rising), Math.abs(falling)));
      if (furthest <= half * (1 + 1e-14)) {
        return;
      }
      if (furthest == Math.abs(x)) {
        cross(2, 0, x);
      } else if (furthest == Math.abs(rising)) {
        cross(1, 1, rising);
      } else {
        cross(1, -1, falling);
      }
    }
  }

  void fly(double time) {
    for (double left = time; left > 0; ) {
      left -= seek(left);
      if (touching) {
        reflect();
      }
    }
  }

  /** Flies straight until it touches a disc, or for {@code most}, and gives the time flown. */
  double seek(double most) {
    double flown = 0;
    while (true) {
      double approach = x * vx + y * vy;
      double discriminant = approach * approach - (x * x + y * y - 1);
      touching = approach < 0 && discriminant > 0;
      double rising = vx / 2 + SINE * vy;
      double falling = vx / 2 - SINE * vy;
      double side = touching ? 0 : toWall(x, vx);
      double above = touching ? 0 : toWall(x / 2 + SINE * y, rising);
      double below = touching ? 0 : toWall(x / 2 - SINE * y, falling);
      double next =
          touching
              ? Math.max(0, -approach - Math.sqrt(discriminant))
              : Math.min(side, Math.min(above, below));
      if (flown + next >= most) {
        move(most - flown);
        touching = false;
        return most;
      }
      move(next);
      flown += next;
      if (touching) {
        return flown;
      }
      if (next == side) {
        cross(2, 0, vx);
      } else if (next == above) {
        cross(1, 1, rising);
      } else {
        cross(1, -1, falling);
      }
    }
  }

  /** Gives the cosine of the angle of incidence. */
  double reflect() {
    double approach = (x * vx + y * vy) / (x * x + y * y);
    vx -= 2 * approach * x;
    vy -= 2 * approach * y;
    return -approach;
  }

  /** The position, from the disc at which {@link #across} and {@link #up} were zero. */
  double[] position() {
    return new double[] {x + across * spacing / 2, y + up * rowHeight};
  }

  double distanceFrom(double startX, double startY) {
    double[] here = position();
    return Math.sqrt(Math.pow(here[0] - startX, 2) + Math.pow(here[1] - startY, 2));
  }

  private double toWall(double offset, double speed) {
    return speed == 0
        ? Double.POSITIVE_INFINITY
        : (Math.copySign(spacing / 2, speed) - offset) / speed;
  }

  private void move(double time) {
    x += vx * time;
    y += vy * time;
  }

  private void cross(int halves, int rows, double direction) {
    int sign = direction > 0 ? 1 : -1;
    across += (long) sign * halves;
    up += (long) sign * rows;
    x -= sign * halves * spacing / 2;
    y -= sign * rows * rowHeight;
  }
}
