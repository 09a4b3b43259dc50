package org.tiltbench.samplers.guided;

import java.util.Optional;

/** The guides ln h = Σ θ·feature at one tilt. Features are scaled so that a θ of one is large. */
public interface Guides {
  int features();

  /** The moves that it takes to make one guide. */
  double cost();

  /** Empty if these coefficients would let the walkers run away. Zeros always give a guide. */
  Optional<Guide> at(double[] coefficients);
}
