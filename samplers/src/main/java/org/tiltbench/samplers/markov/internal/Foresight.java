package org.tiltbench.samplers.markov.internal;

import java.util.Optional;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;

/** A biased dynamics that can be made to look ahead to the end of a finite time. */
public interface Foresight {
  /**
   * Paths that nearly follow the weight exp(λQ), from their start to their end. A propagator draws
   * the start itself, and begins again each time that it has covered the time. Its log ratios also
   * carry the change in a walker's prospects, which sums to zero over a whole path.
   *
   * @param moves what it took to make them
   */
  record Steered(Dynamics dynamics, long moves) {}

  /** Empty if that takes more than this work. */
  Optional<Steered> over(double time, double work);

  static Optional<Steered> of(MarkovSystem system, double lambda, double time, double work) {
    return system.biased(lambda) instanceof Foresight foresight
        ? foresight.over(time, work)
        : Optional.empty();
  }
}
