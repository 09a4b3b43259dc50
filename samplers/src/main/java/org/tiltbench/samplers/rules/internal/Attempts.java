package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.tiltbench.language.internal.model.Lattice;
import org.tiltbench.samplers.internal.PoissonClocks;
import org.tiltbench.samplers.internal.RandomWords;
import org.tiltbench.samplers.internal.RateCells;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/**
 * The natural dynamics of a lattice with no dwell, by the attempts of its {@link Layers}. Their
 * total rate is fixed and their times do not matter, so a move costs the same at any size. Half a
 * random word picks a walker and one of the {@link RateCells}.
 */
final class Attempts implements Dynamics {
  /** The walkers that share a clock should fit the cache. */
  private static final int SHARED_WORDS = 1 << 12;

  private static final int WALKER_BITS = RateCells.SPARE_BITS;
  private static final int WALKERS = 1 << WALKER_BITS;

  /** The least share of an attempt that a random double still draws well. */
  private static final double RAREST = 3e-10;

  /** Room that a thread uses for every block. */
  private static final class Desk {
    final long[] draws = new long[RandomWords.BATCH];
    final int[] cells = new int[2 * RandomWords.BATCH];
    final int[] walkers = new int[2 * RandomWords.BATCH];
    final long[] attempts = new long[2 * RandomWords.BATCH];

    final double[] currents = new double[WALKERS];
  }

  private static final ThreadLocal<Desk> DESKS = ThreadLocal.withInitial(Desk::new);

  private final Layers layers;

  /** Each holds the number of an attempt. */
  private final RateCells choice;

  /** Empty if its rates are too far apart to be drawn so. */
  static Optional<Dynamics> of(Lattice lattice) {
    Layers layers = new Layers(lattice);
    double rarest =
        lattice.families().stream()
            .flatMap(family -> family.rules().stream())
            .mapToDouble(Lattice.Rule::rate)
            .min()
            .orElse(0);
    return rarest > RAREST * Arrays.stream(layers.rates).sum()
        ? Optional.of(
            WordAttempts.fits(lattice, layers) ? new WordAttempts(layers) : new Attempts(layers))
        : Optional.empty();
  }

  private Attempts(Layers layers) {
    this.layers = layers;
    choice = new RateCells(layers.rates, index -> index);
  }

  @Override
  public double moveRate() {
    return choice.totalRate;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    PoissonClocks clocks = new PoissonClocks(choice.totalRate * interval, random);
    DiscreteSampler slow = choice.remainders(random);
    return (walkers, from, to, increments) -> {
      States states = (States) walkers;
      Arrays.fill(increments.logLikelihoodRatio(), from, to, 0);
      Desk desk = DESKS.get();
      int most = Math.min(WALKERS, Math.max(1, SHARED_WORDS / states.stride));
      long moves = 0;
      for (int first = from, count; first < to; first += count) {
        count = Integer.highestOneBit(Math.min(most, to - first));
        long ticks = clocks.ticks(count);
        Arrays.fill(desk.currents, 0, count, 0);
        tick(
            ticks,
            desk,
            states.words,
            first * states.stride,
            states.stride,
            count - 1,
            slow,
            random);
        System.arraycopy(desk.currents, 0, increments.current(), first, count);
        moves += ticks;
      }
      return Math.max(moves, to - from);
    };
  }

  private void tick(
      long ticks,
      Desk desk,
      long[] held,
      int base,
      int stride,
      int mask,
      DiscreteSampler slow,
      UniformRandomProvider random) {
    long[] draws = desk.draws;
    for (long left = ticks; left > 0; left -= 2 * RandomWords.BATCH) {
      int count = (int) Math.min(left, 2 * RandomWords.BATCH);
      if (count > RandomWords.BATCH / 4) {
        RandomWords.fill(draws, random.nextLong());
      } else {
        for (int i = 0; 2 * i < count; i++) {
          draws[i] = random.nextLong();
        }
      }
      draw(desk, count, mask, slow);
      inRows(desk, count, held, base, stride);
    }
  }

  /**
   * They are all drawn before any is made, so that no look-up waits for the address of an earlier
   * store.
   */
  private void draw(Desk desk, int count, int mask, DiscreteSampler slow) {
    int[] all = choice.cells;
    int[] drawn = desk.cells;
    int[] walkers = desk.walkers;
    long[] draws = desk.draws;
    int signs = 0;
    for (int i = 0; i < (count + 1) / 2; i++) {
      int low = (int) draws[i];
      int high = (int) (draws[i] >>> Integer.SIZE);
      int one = all[(low >>> WALKER_BITS) & (all.length - 1)];
      int other = all[(high >>> WALKER_BITS) & (all.length - 1)];
      drawn[2 * i] = one;
      drawn[2 * i + 1] = other;
      walkers[2 * i] = low & mask;
      walkers[2 * i + 1] = high & mask;
      signs |= one | other;
    }
    for (int tick = signs < 0 ? nextSlow(drawn, 0, count) : count;
        tick < count;
        tick = nextSlow(drawn, tick + 1, count)) {
      drawn[tick] = slow.sample();
    }
  }

  /** A call inside this loop, however rare, would double its cost. */
  private static int nextSlow(int[] drawn, int from, int to) {
    int tick = from;
    while (tick < to && drawn[tick] != RateCells.SLOW) {
      tick++;
    }
    return tick;
  }

  private void inRows(Desk desk, int count, long[] held, int base, int stride) {
    for (int tick = 0; tick < count; tick++) {
      desk.attempts[tick] = layers.attempts[desk.cells[tick]];
    }
    layers.make(desk.attempts, desk.walkers, count, held, base, stride, desk.currents);
  }
}
