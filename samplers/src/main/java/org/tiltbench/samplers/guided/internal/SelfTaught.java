package org.tiltbench.samplers.guided.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.markov.Propagator;

/** A system that knows no good bias of its own, so that one is worth learning. */
public interface SelfTaught extends Guidable {
  /**
   * As {@link Guide#over} for one of its own guides, but it also gives the current, and takes λ
   * times that off the log ratio.
   */
  Propagator counting(Guide guide, double interval, UniformRandomProvider random);
}
