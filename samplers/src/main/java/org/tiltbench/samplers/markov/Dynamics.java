package org.tiltbench.samplers.markov;

import org.apache.commons.rng.UniformRandomProvider;

/** A rule of motion for a system's walkers: the natural one, or a changed one with its weight. */
public interface Dynamics {
  /** The mean number of elementary moves that one walker makes in unit time. */
  double moveRate();

  /** Moves walkers by {@code interval} at each call, drawing on {@code random} alone. */
  Propagator over(double interval, UniformRandomProvider random);
}
