package org.tiltbench.validation.internal.faults;

import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;

/** Weighs a tilted path by its jumps alone, Σ ln(w/w′) = −λQ, as if the clock were discrete. */
final class NoEscapeRate extends DamagedSystem {
  NoEscapeRate(MarkovSystem sound) {
    super(sound);
  }

  @Override
  public Dynamics tilted(double lambda) {
    return amend(
        sound.tilted(lambda),
        (increments, i, interval) ->
            increments.logLikelihoodRatio()[i] = -lambda * increments.current()[i]);
  }

  @Override
  public Dynamics biased(double lambda) {
    return tilted(lambda);
  }
}
