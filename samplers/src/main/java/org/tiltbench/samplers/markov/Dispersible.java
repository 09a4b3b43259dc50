package org.tiltbench.samplers.markov;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A system that can put walkers far from its stationary state, where a tilt may find a better
 * phase.
 */
public interface Dispersible extends MarkovSystem {
  /**
   * Spreads walkers {@code from} up to {@code to} over the states that can be reached, however
   * seldom. No estimate is averaged over their law, so any will do.
   *
   * @return the moves that it took
   */
  long disperse(Walkers walkers, int from, int to, UniformRandomProvider random);
}
