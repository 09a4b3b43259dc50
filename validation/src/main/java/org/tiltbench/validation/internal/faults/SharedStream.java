package org.tiltbench.validation.internal.faults;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * Keeps a random stream in each walker and copies it with the walker, so that clones never part.
 */
interface SharedStream extends DamagedSystem {

  @Override
  default Walkers walkers(int count) {
    return new Seeded(sound().walkers(count), count);
  }

  @Override
  default long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    Seeded seeded = (Seeded) walkers;
    for (int i = from; i < to; i++) {
      seeded.seeds[i] = random.nextLong();
    }
    return sound().start(seeded.states, from, to, random);
  }

  @Override
  default Dynamics natural() {
    Dynamics natural = sound().natural();
    return DamagedSystem.replace(
        natural,
        (interval, unused) -> {
          Switchable own = new Switchable();
          Propagator propagator = natural.over(interval, own);
          return (walkers, from, to, increments) -> {
            Seeded seeded = (Seeded) walkers;
            long moves = 0;
            for (int i = from; i < to; i++) {
              own.stream = new SplitMix64(seeded.seeds[i]);
              moves += propagator.advance(seeded.states, i, i + 1, increments);
              seeded.seeds[i] = own.nextLong();
            }
            return moves;
          };
        });
  }

  @Override
  default Dynamics coupled() {
    return natural();
  }

  final class Seeded implements Walkers {
    private final Walkers states;
    private final long[] seeds;

    Seeded(Walkers states, int count) {
      this.states = states;
      seeds = new long[count];
    }

    @Override
    public void copy(Walkers source, int[] parents, int from, int to) {
      Seeded originals = (Seeded) source;
      states.copy(originals.states, parents, from, to);
      for (int i = from; i < to; i++) {
        seeds[i] = originals.seeds[parents[i]];
      }
    }
  }

  final class Switchable implements UniformRandomProvider {
    private UniformRandomProvider stream = new SplitMix64(0L);

    @Override
    public long nextLong() {
      return stream.nextLong();
    }
  }
}
