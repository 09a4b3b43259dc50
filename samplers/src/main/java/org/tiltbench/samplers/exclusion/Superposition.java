package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.RateCells;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * Independent Poisson clocks of many walkers are one fast clock whose ticks go to walkers chosen
 * uniformly. Simulating that one clock leaves no loop of random length for each walker, whose end
 * the processor would mispredict. A clock serves a power of two of walkers, so that 32 random bits
 * choose both the walker and the attempt without bias.
 */
abstract class Superposition implements Propagator {
  private final Batch batch;

  Superposition(AttemptTable table, UniformRandomProvider random) {
    batch = new Batch(table, random);
  }

  @Override
  public final long advance(Walkers walkers, int from, int to, Increments increments) {
    Lattices lattices = (Lattices) walkers;
    Arrays.fill(increments.current(), from, to, 0);
    long moves = 0;
    for (int first = from, count; first < to; first += count) {
      count = Math.min(1 << RateCells.SPARE_BITS, Integer.highestOneBit(to - first));
      wind(lattices, first, count, increments.logLikelihoodRatio());
      int ticks;
      do {
        int tallied = 0;
        do {
          ticks = nextBatch();
          batch.attempt(ticks, lattices, first, count);
          weigh(batch, ticks, first, count, increments.logLikelihoodRatio());
          tallied += ticks;
        } while (ticks == Batch.SIZE && tallied < Lattices.MOST_TALLIED);
        lattices.collect(first, first + count, increments.current());
        moves += tallied;
      } while (ticks == Batch.SIZE);
    }
    return moves;
  }

  /** Sets the clock of these walkers to the start of the interval, and their log ratios too. */
  abstract void wind(Lattices lattices, int first, int count, double[] logRatio);

  /** Takes ticks from the clock: a whole batch, or fewer when the interval ends. */
  abstract int nextBatch();

  /** Adds the attempts just made to the log ratios. */
  abstract void weigh(Batch made, int ticks, int first, int count, double[] logRatio);
}
