package org.tiltbench.validation.internal.faults;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;

/** Gives every walker of a block the same random numbers, so that clones never part. */
final class SharedStream extends DamagedSystem {
  SharedStream(MarkovSystem sound) {
    super(sound);
  }

  @Override
  public Dynamics natural() {
    Dynamics natural = sound.natural();
    return replace(
        natural,
        (interval, random) -> {
          Rewindable shared = new Rewindable();
          Propagator propagator = natural.over(interval, shared);
          return (walkers, from, to, increments) -> {
            long start = random.nextLong();
            long moves = 0;
            for (int i = from; i < to; i++) {
              shared.stream = new SplitMix64(start);
              moves += propagator.advance(walkers, i, i + 1, increments);
            }
            return moves;
          };
        });
  }

  private static final class Rewindable implements UniformRandomProvider {
    private UniformRandomProvider stream = new SplitMix64(0);

    @Override
    public long nextLong() {
      return stream.nextLong();
    }
  }
}
