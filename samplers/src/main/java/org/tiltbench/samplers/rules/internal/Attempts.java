package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.tiltbench.language.internal.model.Lattice;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.PoissonClocks;
import org.tiltbench.samplers.internal.RandomWords;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/**
 * The natural dynamics of a lattice with no dwell, by the attempts of its {@link Layers}. Their
 * total rate is fixed and their times do not matter, so a move costs the same at any size.
 *
 * <p>Half a random word picks a walker and one of many equal cells. Each attempt owns as many whole
 * cells as its rate pays for. The cells left over lead to a slow draw from the remainders, so the
 * rates are exact.
 */
final class Attempts implements Dynamics {
  /** The walkers that share a clock should fit the cache. */
  private static final int SHARED_WORDS = 1 << 12;

  private static final int WALKER_BITS = 9;
  private static final int WALKERS = 1 << WALKER_BITS;
  private static final int SLOW = -1;

  /** The least share of an attempt that a random double still draws well. */
  private static final double RAREST = 3e-10;

  /** The most entries of the table for a lattice that fits one word. */
  private static final int MOST_WINDOWS = 1 << 14;

  /** Room that a thread uses for every block. */
  private static final class Desk {
    final long[] draws = new long[RandomWords.BATCH];
    final long[] words = new long[WALKERS];
    final double[] currents = new double[WALKERS];
  }

  private static final ThreadLocal<Desk> DESKS = ThreadLocal.withInitial(Desk::new);

  private final Layers layers;
  private final double totalRate;
  private final SharedStateDiscreteSampler remainders;

  /**
   * The number of an attempt. Where there are {@link #changes}, it is its first entry there, and in
   * the lowest six bits its first bit.
   */
  private final int[] cells;

  /**
   * By attempt and window of a word, what to flip and the q. They are empty unless a walker is one
   * word, and most attempts are of adjacent sites.
   */
  private final long[] changes;

  private final double[] gains;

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
        ? Optional.of(new Attempts(layers, lattice.sites() * States.bitsOf(lattice) <= Long.SIZE))
        : Optional.empty();
  }

  private Attempts(Layers layers, boolean oneWord) {
    this.layers = layers;
    long[] attempts = layers.attempts;
    totalRate = Arrays.stream(layers.rates).sum();
    boolean windowed =
        oneWord
            && (long) attempts.length * layers.patterns <= MOST_WINDOWS
            && IntStream.range(0, attempts.length)
                    .filter(i -> Layers.adjacent(attempts[i]))
                    .mapToDouble(i -> layers.rates[i])
                    .sum()
                > 0.8 * totalRate;
    changes =
        new long[windowed ? 2 * Integer.highestOneBit(attempts.length * layers.patterns - 1) : 0];
    gains = new double[changes.length];
    int wanted = Math.max(Math.min(128 * attempts.length, 1 << 12), 16 * attempts.length);
    cells =
        new int[Math.min(1 << (Integer.SIZE - WALKER_BITS), 2 * Integer.highestOneBit(wanted - 1))];
    Arrays.fill(cells, SLOW);
    double[] remainder = new double[attempts.length];
    for (int index = 0, filled = 0; index < attempts.length; index++) {
      double share = layers.rates[index] / totalRate;
      int bit = layers.firstBit(attempts[index]);
      // One cell is held back, so that there is always a remainder to draw from.
      int owned =
          windowed && !Layers.adjacent(attempts[index]) ? 0 : (int) (share * (cells.length - 1));
      Arrays.fill(
          cells, filled, filled + owned, windowed ? (index * layers.patterns) << 6 | bit : index);
      filled += owned;
      remainder[index] = share * cells.length - owned;
      for (int window = 0; windowed && window < layers.patterns; window++) {
        long[] word = {(long) window << bit};
        gains[index * layers.patterns + window] = layers.make(attempts[index], word, 0);
        changes[index * layers.patterns + window] = word[0] ^ ((long) window << bit);
      }
    }
    remainders = GuideTableDiscreteSampler.of(new Seed(0).stream(), remainder);
  }

  @Override
  public double moveRate() {
    return totalRate;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    PoissonClocks clocks = new PoissonClocks(totalRate * interval, random);
    DiscreteSampler slow = remainders.withUniformRandomProvider(random);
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
        if (changes.length > 0) {
          System.arraycopy(states.words, first, desk.words, 0, count);
          tick(ticks, desk, desk.words, 0, 1, count - 1, slow, random);
          System.arraycopy(desk.words, 0, states.words, first, count);
        } else {
          tick(
              ticks,
              desk,
              states.words,
              first * states.stride,
              states.stride,
              count - 1,
              slow,
              random);
        }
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
      for (int next = 0; next < count; next++) {
        next =
            changes.length > 0
                ? inWindows(draws, next, count, held, desk.currents, mask)
                : inRows(desk, next, count, held, base, stride, mask);
        if (next < count) {
          int walker = half(draws, next) & mask;
          desk.currents[walker] +=
              layers.make(layers.attempts[slow.sample()], held, base + walker * stride);
        }
      }
    }
  }

  private static int half(long[] draws, int tick) {
    return (int) (draws[(tick >> 1) & (RandomWords.BATCH - 1)] >>> (tick << 5));
  }

  /**
   * Makes attempts until one is slow, and gives its tick. A call inside this loop, however rare,
   * would double its cost.
   */
  private int inRows(Desk desk, int from, int to, long[] held, int base, int stride, int mask) {
    for (int tick = from; tick < to; tick++) {
      int draw = half(desk.draws, tick);
      int cell = cells[(draw >>> WALKER_BITS) & (cells.length - 1)];
      if (cell == SLOW) {
        return tick;
      }
      desk.currents[draw & mask] +=
          layers.make(layers.attempts[cell], held, base + (draw & mask) * stride);
    }
    return to;
  }

  /**
   * The same for walkers of one word. With the lengths known, the compiler proves every index to be
   * in bounds.
   */
  private int inWindows(long[] draws, int from, int to, long[] held, double[] currents, int mask) {
    int[] cells = this.cells;
    long[] changes = this.changes;
    double[] gains = this.gains;
    int window = layers.patterns - 1;
    if (draws.length != RandomWords.BATCH || held.length != WALKERS || currents.length != WALKERS) {
      throw new IllegalArgumentException("a block holds " + WALKERS + " walkers");
    }
    for (int tick = from; tick < to; tick++) {
      int draw = half(draws, tick);
      int cell = cells[(draw >>> WALKER_BITS) & (cells.length - 1)];
      if (cell < 0) {
        return tick;
      }
      int walker = draw & mask & (WALKERS - 1);
      long word = held[walker];
      int entry = (cell >> 6) + ((int) (word >>> cell) & window);
      held[walker] = word ^ changes[entry & (changes.length - 1)];
      currents[walker] += gains[entry & (gains.length - 1)];
    }
    return to;
  }
}
