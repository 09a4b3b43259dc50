package org.tiltbench.validation.internal.faults;

import org.tiltbench.samplers.markov.Dynamics;

/** Weighs a tilted path by its jumps alone, Σ ln(w/w′) = −λQ, as if the clock were discrete. */
interface NoEscapeRate extends DamagedSystem {

  @Override
  default Dynamics tilted(double lambda) {
    return DamagedSystem.amend(
        sound().tilted(lambda),
        (increments, i, interval) ->
            increments.logLikelihoodRatio()[i] = -lambda * increments.current()[i]);
  }

  @Override
  default Dynamics biased(double lambda) {
    return tilted(lambda);
  }
}
