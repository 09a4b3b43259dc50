package org.tiltbench.samplers;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** A system whose Q is drawn whole, with no state that a run could be continued from. */
public interface Drawable extends Model {
  /** Independent values of Q at this time. The supplier belongs to one thread. */
  DoubleSupplier draws(double time, UniformRandomProvider random);

  /** The elementary moves in one of them. */
  double drawCost(double time);

  @Override
  default boolean hasLimit() {
    return false;
  }
}
