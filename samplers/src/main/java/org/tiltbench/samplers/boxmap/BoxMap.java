package org.tiltbench.samplers.boxmap;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.chaos.ChaoticSystem;
import org.tiltbench.samplers.chaos.Orbit;
import org.tiltbench.samplers.internal.Require;

/**
 * x → ax on the first half of each unit cell, and ax + 1 − a on the second (Tapias, Sanders and
 * Altmann's eq. A1). Q is |x − ½| after the iterations.
 */
public record BoxMap(double slope, double bin) implements ChaoticSystem {
  /** The local move's width, slope^−time, must fit a double. */
  private static final double MOST_BITS = 900;

  public BoxMap {
    Require.within("slope", slope, 2, 32);
    Require.bin(bin);
  }

  @Override
  public Orbit orbit(double time) {
    Require.within("at this slope, the time", time, 1, Math.floor(MOST_BITS / bitsInStep()));
    return new BoxOrbit(this, (int) time);
  }

  /** What each iteration takes from the precision of the state. */
  double bitsInStep() {
    return Math.log(slope) / Math.log(2);
  }

  @Override
  public DoubleSupplier draws(double time, UniformRandomProvider random) {
    Orbit orbit = orbit(time);
    return () -> {
      orbit.draw(random);
      return orbit.displacement();
    };
  }

  @Override
  public double drawCost(double time) {
    // An iteration on a few digits takes a third as long as a hop of a lattice gas.
    return 2 + time * Math.max(1, time * bitsInStep() / 28 - 2) / 3;
  }

  @Override
  public Sensitivity sensitivity(double time, UniformRandomProvider random) {
    return new Sensitivity(time * Math.log(slope), 0);
  }

  /** An iteration moves x by (slope − 1)/2 at most, and only from the middle of a cell. */
  @Override
  public double extremeCurrent(boolean upwards, double time) {
    return upwards ? 0.5 + time * Math.ceil(slope / 2 - 1) : 0;
  }

  @Override
  public int dimensions() {
    return 1;
  }

  @Override
  public boolean discreteClock() {
    return true;
  }
}
