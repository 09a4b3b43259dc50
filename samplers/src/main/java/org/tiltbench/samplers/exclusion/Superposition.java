package org.tiltbench.samplers.exclusion;

import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * Independent Poisson clocks of many walkers are one fast clock whose ticks go to walkers chosen
 * uniformly. Simulating that one clock leaves no loop of random length for each walker, whose end
 * the processor would mispredict. One random word chooses both the walker and the attempt.
 */
abstract class Superposition implements Propagator {
  /** Walkers on one clock. More would leave the cache, and too few bits to choose the attempt. */
  private static final int MOST_WALKERS = 512;

  private static final int SPARE_BITS = 54;

  @Override
  public final long advance(Walkers walkers, int from, int to, Increments increments) {
    long moves = 0;
    for (int first = from; first < to; first += MOST_WALKERS) {
      moves += tick((Lattices) walkers, first, Math.min(MOST_WALKERS, to - first), increments);
    }
    return moves;
  }

  /** Advances {@code count} walkers from {@code first} on one clock; gives the number of ticks. */
  abstract long tick(Lattices lattices, int first, int count, Increments increments);

  /** A uniform point of [0, count) in fixed point. */
  static long lot(long random, int count) {
    return (random >>> (Long.SIZE - SPARE_BITS)) * count;
  }

  static int wholePart(long lot) {
    return (int) (lot >>> SPARE_BITS);
  }

  /** The fraction, in the top bits. It is uniform whatever the whole part, to 2^−45. */
  static long fraction(long lot) {
    return lot << (Long.SIZE - SPARE_BITS);
  }
}
