package org.tiltbench.samplers.lorentz;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.chaos.ChaoticSystem;
import org.tiltbench.samplers.chaos.Orbit;
import org.tiltbench.samplers.internal.Require;

/**
 * A particle at unit speed among unit discs on a triangular lattice, from a uniform start. Q is its
 * displacement. Beyond a spacing of 4/√3 it has endless corridors, and D is infinite.
 */
public record TriangularGas(double spacing, double bin) implements ChaoticSystem {
  /** ln of the stretching that the 106 bits of a double-double can follow, with some to spare. */
  private static final double MOST_STRETCH = 68;

  /** A collision takes about as long as this many hops of a lattice gas. */
  static final double COLLISION_COST = 6;

  public TriangularGas {
    if (!(spacing > 2)) {
      throw new BadInputException(
          "spacing must be above 2, or the unit discs overlap; not " + Require.plain(spacing));
    }
    Require.within("spacing", spacing, 2.001, 100);
    Require.bin(bin);
  }

  double rowHeight() {
    return spacing * Math.sqrt(3) / 2;
  }

  /** Roughly, from the free area. It sizes the work and the precision, and enters no result. */
  double collisionRate() {
    return 2 / (spacing * rowHeight() - Math.PI);
  }

  /** Roughly, from the dispersal at a collision of typical angle. It too enters no result. */
  double stretchRate() {
    return collisionRate() * FastMath.acosh(1 + 4 / (Math.PI * collisionRate()));
  }

  @Override
  public Orbit orbit(double time) {
    double longest = Math.floor(MOST_STRETCH / stretchRate());
    if (time > longest) {
      throw new BadInputException(
          "a start held to 32 digits fixes its orbit only up to time "
              + Require.plain(longest)
              + ": use a shorter time, or direct");
    }
    return new PreciseOrbit(this, time);
  }

  /** Doubles are enough here: their orbit is a typical one, if not that of its start. */
  @Override
  public DoubleSupplier draws(double time, UniformRandomProvider random) {
    Billiard ball = new Billiard(this);
    return () -> {
      ball.draw(random);
      double x = ball.x;
      double y = ball.y;
      ball.fly(time);
      return ball.distanceFrom(x, y);
    };
  }

  @Override
  public double drawCost(double time) {
    return COLLISION_COST * (2 + time * Math.max(collisionRate(), 1 / spacing));
  }

  /** Sinai's wave front: its curvature B falls in flight, and gains 2/cos φ at a collision. */
  @Override
  public Sensitivity sensitivity(double time, UniformRandomProvider random) {
    Billiard ball = new Billiard(this);
    ball.draw(random);
    double curvature = stretchRate();
    double logStretch = 0;
    long collisions = 0;
    for (double left = time; left > 0; ) {
      double flown = ball.seek(left);
      logStretch += Math.log1p(curvature * flown);
      curvature /= 1 + curvature * flown;
      left -= flown;
      if (ball.touching) {
        curvature += 2 / Math.max(1e-12, ball.reflect());
        collisions++;
      }
    }
    return new Sensitivity(logStretch, (double) collisions);
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    return upwards ? time : 0;
  }

  @Override
  public int dimensions() {
    return 2;
  }

  @Override
  public boolean discreteClock() {
    return false;
  }
}
