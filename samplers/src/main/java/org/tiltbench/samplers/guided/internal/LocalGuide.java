package org.tiltbench.samplers.guided.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * A guide of a system that knows no good bias of its own, so that all of it is learned. Its
 * features are so local that a fit could shut a state out, and so level the growth rate on the
 * others at too low a value. Its own walkers would never show that, so it is also fitted where it
 * keeps them from going.
 */
public interface LocalGuide extends Guide {
  /**
   * Makes one jump of each of the first so many walkers, mostly one that the guide holds back, and
   * gives the moves that it took.
   */
  long stray(Walkers walkers, int count, UniformRandomProvider random);

  /** The value of each feature, which is the derivative of ln h by its coefficient. */
  double[] features(Walkers walkers, int walker);

  /** As {@link #over}, but it also gives the current, and takes λ times that off the log ratio. */
  Propagator counting(double interval, UniformRandomProvider random);
}
