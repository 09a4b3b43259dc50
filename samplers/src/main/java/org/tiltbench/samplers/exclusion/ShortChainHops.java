package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.internal.PoissonClocks;
import org.tiltbench.samplers.internal.RandomWords;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * The natural dynamics of many walkers that each fit one word, on one clock as in {@link
 * Superposition}.
 */
final class ShortChainHops implements Propagator {
  /** Fewer would leave most of a batch of random words unused. */
  static final int FEWEST_WALKERS = 16;

  /** Room that a thread uses for every block, so that it stays in the cache. */
  private static final class Desk {
    final long[] draws = new long[RandomWords.BATCH];
    final long[] words = new long[ShortChainTable.WALKERS];
  }

  private static final ThreadLocal<Desk> DESKS = ThreadLocal.withInitial(Desk::new);

  private final ShortChainTable table;
  private final UniformRandomProvider random;
  private final ContinuousSampler exponential;
  private final PoissonClocks clocks;
  private final double meanGap;

  ShortChainHops(ShortChainTable table, double interval, UniformRandomProvider random) {
    this.table = table;
    this.random = random;
    exponential = ZigguratSampler.Exponential.of(random);
    clocks = new PoissonClocks(table.clocks.totalRate() * interval, random);
    meanGap = table.clocks.meanGap();
  }

  @Override
  public long advance(Walkers walkers, int from, int to, Increments increments) {
    long[] words = ((Lattices) walkers).words;
    Desk desk = DESKS.get();
    long moves = 0;
    for (int first = from, count; first < to; first += count) {
      count = Math.min(ShortChainTable.WALKERS, Integer.highestOneBit(to - first));
      System.arraycopy(words, first, desk.words, 0, count);
      long ticks = clocks.ticks(count);
      tick(ticks, desk, count - 1);
      Lattices.collect(desk.words, count, increments.current(), first);
      System.arraycopy(desk.words, 0, words, first, count);
      moves += ticks;
    }
    Arrays.fill(increments.logLikelihoodRatio(), from, to, 0);
    return moves;
  }

  private void tick(long ticks, Desk desk, int mask) {
    for (long left = ticks; left > 0; ) {
      long gap = Math.min(left, (long) (meanGap * exponential.sample()));
      for (long rest = gap; rest > 0; rest -= 2 * RandomWords.BATCH) {
        RandomWords.fill(desk.draws, random.nextLong());
        table.attempt(desk.draws, (int) Math.min(rest, 2 * RandomWords.BATCH), desk.words, mask);
      }
      left -= gap;
      if (left-- > 0) {
        table.attemptRare(random.nextDouble(), desk.words, random.nextInt() & mask);
      }
    }
  }
}
