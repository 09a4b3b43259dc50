package org.tiltbench.samplers.lorentz;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Follows v̇ = E − (E·v)v, whose flights have a closed form. The paper's eq. 19 has the other sign,
 * which would put the symmetry about +½.
 *
 * <p>A curved flight can enter a disc and leave it again, so no root is searched for. Each piece of
 * flight is instead too short to reach any disc, even at the greatest curvature E. Near a disc the
 * pieces close the gap quadratically, and stop just short of it.
 */
final class DrivenParticle {
  static final int COORDINATES = 4;

  /** The gap that a piece aims at, and that below which the particle counts as touching. */
  private static final double SKIN = 1e-11;

  private static final double CONTACT = 1e-9;

  /**
   * Keeps a grazing particle moving. It can bend inwards by far less than the skin in this time.
   */
  private static final double SHORTEST_PIECE = 1e-7;

  private static final double TINY = 1e-4;

  private final DrivenGas gas;
  private final double field;

  /** No disc but the five of the cell is nearer than this. */
  private final double longestPiece;

  /** From the centre of the cell. */
  private double x;

  private double y;
  private double vx;
  private double vy;
  private long flights;
  private long collisions;

  DrivenParticle(DrivenGas gas) {
    this.gas = gas;
    field = gas.field();
    longestPiece = Math.min(1 - gas.centreRadius(), 1 / field) - CONTACT;
  }

  long flights() {
    return flights;
  }

  long collisions() {
    return collisions;
  }

  /** The distance to the nearest disc, which is negative inside one. */
  double clearance() {
    return Math.min(
        Math.hypot(x, y) - gas.centreRadius(),
        Math.hypot(1 - Math.abs(x), 1 - Math.abs(y)) - gas.cornerRadius());
  }

  void draw(UniformRandomProvider random) {
    do {
      x = random.nextDouble(-1, 1);
      y = random.nextDouble(-1, 1);
    } while (clearance() <= CONTACT);
    vx = 1;
    vy = 0;
    turn(2 * Math.PI * random.nextDouble());
  }

  void load(double[] states, int walker) {
    x = states[COORDINATES * walker];
    y = states[COORDINATES * walker + 1];
    vx = states[COORDINATES * walker + 2];
    vy = states[COORDINATES * walker + 3];
  }

  void store(double[] states, int walker) {
    states[COORDINATES * walker] = x;
    states[COORDINATES * walker + 1] = y;
    states[COORDINATES * walker + 2] = vx;
    states[COORDINATES * walker + 3] = vy;
  }

  /** Also restores the unit speed, whose rounding grows when flying against the field. */
  void turn(double angle) {
    double scale = 1 / Math.sqrt(vx * vx + vy * vy);
    double cosine = scale * Math.cos(angle);
    double sine = scale * Math.sin(angle);
    double turned = cosine * vx - sine * vy;
    vy = sine * vx + cosine * vy;
    vx = turned;
  }

  /** Gives the distance gained along the field. */
  double fly(double time) {
    double advance = 0;
    for (double left = time; left > 0; flights++) {
      long before = collisions;
      double piece = approach(x, y, gas.centreRadius(), Math.min(left, longestPiece));
      for (int corner = 0; corner < 4; corner++) {
        piece =
            approach(x - (2 * (corner & 1) - 1), y - ((corner & 2) - 1), gas.cornerRadius(), piece);
      }
      // A reflection outdates what was found of the discs before it.
      if (collisions == before) {
        advance += curve(piece);
        left -= piece;
      }
    }
    return advance;
  }

  /**
   * Shortens a piece so that it cannot reach the disc at this offset, or reflects from that disc.
   */
  private double approach(double dx, double dy, double radius, double piece) {
    double squared = dx * dx + dy * dy;
    double reach = radius + piece + CONTACT;
    if (squared > reach * reach) {
      return piece;
    }
    double distance = Math.sqrt(squared);
    double gap = distance - radius;
    double outwards = (dx * vx + dy * vy) / distance;
    if (gap < CONTACT && outwards < -1e-14) {
      vx -= 2 * outwards * dx / distance;
      vy -= 2 * outwards * dy / distance;
      collisions++;
      return piece;
    }
    // The first zero of gap + outwards·s − E·s²/2, which bounds the gap from below.
    double room = Math.max(0, gap - SKIN);
    double root = Math.sqrt(outwards * outwards + 2 * field * room);
    double safe =
        outwards > 0 ? (root + outwards) / field : 2 * room / (root - outwards + Double.MIN_NORMAL);
    return Math.min(piece, gap < CONTACT ? Math.max(safe, SHORTEST_PIECE) : safe);
  }

  /** With θ the angle to the field, tan(θ/2) decays as exp(−Et). */
  private double curve(double time) {
    double s = field * time;
    // The last pieces before a disc are so short that three terms of each series are exact.
    boolean tiny = s < TINY;
    double grown = tiny ? 1 : Math.exp(s);
    double cosh = tiny ? 1 + s * s / 2 : (grown + 1 / grown) / 2;
    double sinh = tiny ? s + s * s * s * (1.0 / 6) : cosh - 1 / grown;
    double norm = cosh + vx * sinh;
    double u = s * s / 2 + vx * sinh;
    double advance = (tiny ? u * (1 - u * (0.5 - u * (1.0 / 3))) : Math.log(norm)) / field;
    double turn = vy * sinh / (1 + norm);
    x = wrapped(x + advance);
    y =
        wrapped(
            y + 2 * (tiny ? turn - turn * turn * turn * (1.0 / 3) : FastMath.atan(turn)) / field);
    vx = (sinh + vx * cosh) / norm;
    vy /= norm;
    return advance;
  }

  private static double wrapped(double coordinate) {
    return coordinate - 2 * Math.rint(coordinate / 2);
  }
}
