package org.tiltbench.samplers.guided.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Walkers;

/**
 * A guide whose features are so local that a fit could shut a state out, and so level the growth
 * rate on the others at too low a value. Its own walkers would never show that, so it is also
 * fitted where it keeps them from going.
 */
public interface Straying {
  /**
   * Makes one jump of each of the first so many walkers, mostly one that the guide holds back, and
   * gives the moves that it took.
   */
  long stray(Walkers walkers, int count, UniformRandomProvider random);
}
