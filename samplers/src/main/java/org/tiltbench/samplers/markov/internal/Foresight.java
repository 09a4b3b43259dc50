package org.tiltbench.samplers.markov.internal;

import java.util.Optional;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;

/** A biased dynamics that can be made to look ahead to the end of a finite time. */
public interface Foresight {
  /** Of the work for one tilt, the most that may go to looking ahead. */
  double SHARE_OF_WORK = 0.25;

  /** Of the work for a distribution, the most that may go to learning one of its biases. */
  double SHARE_OF_RUNG = 0.04;

  /**
   * Paths that nearly follow the weight exp(λQ), from their start to their end. A propagator draws
   * the start itself, and begins again each time that it has covered the time. Its log ratios also
   * carry the change in a walker's prospects, which sums to zero over a whole path.
   *
   * @param moves what it took to make them
   * @param logWeightVariance roughly that of a whole path, or zero if it is known to be small
   */
  record Steered(Dynamics dynamics, long moves, double logWeightVariance) {
    public Steered(Dynamics dynamics, long moves) {
      this(dynamics, moves, 0);
    }
  }

  /** Empty if that takes more than this work. */
  Optional<Steered> over(double time, double work);

  /** Paths whose mean weight grows as E[exp(λQ)] does, if it has better ones than itself. */
  default Optional<Steered> steady(double work) {
    return Optional.empty();
  }

  /**
   * The work below which it gives no paths for this time, if that is known. An infinite time stands
   * for steady ones.
   */
  default double leastWork(double time) {
    return 0;
  }

  /** For an infinite time, steady paths. */
  static Optional<Steered> of(MarkovSystem system, double lambda, double time, double work) {
    return system.biased(lambda) instanceof Foresight foresight
        ? Double.isFinite(time) ? foresight.over(time, work) : foresight.steady(work)
        : Optional.empty();
  }

  static double leastWork(MarkovSystem system, double lambda, double time) {
    return system.biased(lambda) instanceof Foresight foresight ? foresight.leastWork(time) : 0;
  }
}
