package org.tiltbench.validation.internal.faults;

import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;

/** Weighs a tilted path by its jumps alone, Σ ln(w/w′) = −λQ, as if the clock were discrete. */
final class NoEscapeRate extends DamagedSystem {
  NoEscapeRate(MarkovSystem sound) {
    super(sound);
  }

  @Override
  public Dynamics tilted(double lambda) {
    Dynamics tilted = sound.tilted(lambda);
    return replace(
        tilted,
        (interval, random) -> {
          Propagator propagator = tilted.over(interval, random);
          return (walkers, from, to, increments) -> {
            long moves = propagator.advance(walkers, from, to, increments);
            for (int i = from; i < to; i++) {
              increments.logLikelihoodRatio()[i] = -lambda * increments.current()[i];
            }
            return moves;
          };
        });
  }
}
