package org.tiltbench.samplers.guided;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * A positive function h of the state, and the dynamics that it gives: rates w·exp(λq)·h′/h, or the
 * matching drift. Its walkers are weighted by the integral of the local growth rate (L_λ h)/h,
 * which for the Doob transform is ψ in every state.
 */
public interface Guide {
  /** The local growth rate of a state, and the moves that unit time takes there. */
  record Local(double growth, double moveRate) {}

  /**
   * Also overwrites {@code slopes}, unless it is empty, with the growth rate's derivatives by θ.
   */
  Local local(Walkers walkers, int walker, double[] slopes);

  /** ln h. */
  double logValue(Walkers walkers, int walker);

  /** The moves that it takes to look at one walker afresh, as every interval does. */
  double overhead();

  /**
   * Writes the integral of the local growth rate as the log ratio, and leaves the current alone.
   */
  Propagator over(double interval, UniformRandomProvider random);
}
