package org.tiltbench.validation.internal.faults;

import java.util.function.BiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;

/** A damaged Markov system, and ways to damage its dynamics. */
public interface DamagedSystem extends MarkovSystem, Damaged<MarkovSystem> {
  /** A dynamics at the rate of {@code original}, with another way to advance. */
  static Dynamics replace(
      Dynamics original, BiFunction<Double, UniformRandomProvider, Propagator> propagators) {
    return new Dynamics() {
      @Override
      public double moveRate() {
        return original.moveRate();
      }

      @Override
      public Propagator over(double interval, UniformRandomProvider random) {
        return propagators.apply(interval, random);
      }
    };
  }

  /** Changes what a walker gathered over an interval. */
  interface Amendment {
    void apply(Increments increments, int walker, double interval);
  }

  /** A dynamics that moves as {@code original} does, and then amends each walker's increments. */
  static Dynamics amend(Dynamics original, Amendment amendment) {
    return replace(
        original,
        (interval, random) -> {
          Propagator propagator = original.over(interval, random);
          return (walkers, from, to, increments) -> {
            long moves = propagator.advance(walkers, from, to, increments);
            for (int i = from; i < to; i++) {
              amendment.apply(increments, i, interval);
            }
            return moves;
          };
        });
  }
}
