package org.tiltbench.samplers.chaos;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Drawable;

/**
 * A periodic map or flow that diffuses, from a uniform start in one cell. Q is the displacement r.
 */
public interface ChaoticSystem extends Drawable {
  /** Of the space in which it diffuses. */
  int dimensions();

  /**
   * Room for an initial condition, at the precision that this time needs.
   *
   * @throws org.tiltbench.samplers.BadInputException if there is no such precision
   */
  Orbit orbit(double time);

  /** Follows one typical orbit. */
  Sensitivity sensitivity(double time, UniformRandomProvider random);

  /**
   * What one orbit showed.
   *
   * @param logStretch ln of the factor by which a tiny separation grew
   * @param collisions zero if the system has none
   */
  record Sensitivity(double logStretch, double collisions) {}

  @Override
  default boolean continuous() {
    return true;
  }
}
