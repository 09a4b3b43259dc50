package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.language.internal.model.Lattice;
import org.tiltbench.samplers.internal.PoissonClocks;
import org.tiltbench.samplers.internal.RandomWords;
import org.tiltbench.samplers.internal.TwoClocks;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/**
 * The attempts of a short chain whose q are small whole numbers. A walker is one word, with its
 * tally of Q in the bits above its sites, so an attempt is one look-up and one sum. They run on
 * {@link TwoClocks}.
 */
final class WordAttempts implements Dynamics {
  private static final int SITE_BITS = 40;
  private static final int LARGEST_Q = 8;

  /** So many attempts cannot overflow a tally. */
  private static final int MOST_TALLIED = 1 << 19;

  private static final int WALKERS = 512;
  private static final int CELL_BITS = TwoClocks.CELL_BITS;
  private static final int CELLS = TwoClocks.CELLS;
  private static final int ENTRIES = 1 << 15;

  /** A thread's random words, and its walkers. */
  private static final ThreadLocal<long[][]> DESKS =
      ThreadLocal.withInitial(() -> new long[][] {new long[RandomWords.BATCH], new long[WALKERS]});

  /**
   * An attempt's code is its layer, counted from one, above six bits that rotate its sites to the
   * window. Those sites and the code together are an entry of the changes. The code 0 changes
   * nothing.
   */
  private final int[] codes;

  private final char[] cells = new char[CELLS];
  private final long[] changes = new long[ENTRIES];
  private final int window;

  private final TwoClocks twoClocks;

  static boolean fits(Lattice lattice, Layers layers) {
    return lattice.sites() * States.bitsOf(lattice) <= SITE_BITS
        && (long) layers.patterns << codeBits(layers) <= ENTRIES
        && LongStream.of(layers.attempts).allMatch(Layers::adjacent)
        && lattice.families().stream()
            .flatMap(family -> family.rules().stream())
            .allMatch(rule -> rule.q() == Math.rint(rule.q()) && Math.abs(rule.q()) <= LARGEST_Q);
  }

  private static int codeBits(Layers layers) {
    return 6 + Integer.SIZE - Integer.numberOfLeadingZeros(layers.count());
  }

  WordAttempts(Layers layers) {
    int codeBits = codeBits(layers);
    window = (layers.patterns - 1) << codeBits;
    // The bulk has most attempts, so the median rate is one of its own.
    twoClocks =
        new TwoClocks(
            layers.rates, Arrays.stream(layers.rates).sorted().toArray()[layers.rates.length / 2]);
    codes = new int[layers.attempts.length];

    for (int index = 0; index < codes.length; index++) {
      int bit = layers.firstBit(layers.attempts[index]);
      codes[index] =
          (1 + Layers.layerOf(layers.attempts[index])) << 6
              | Math.floorMod(bit - codeBits, Long.SIZE);
      for (long pattern = 0; pattern < layers.patterns; pattern++) {
        long[] word = {pattern << bit};
        double[] gain = {0};
        layers.make(new long[] {layers.attempts[index]}, new int[1], 1, word, 0, 1, gain);
        changes[((int) pattern << codeBits) + codes[index]] =
            word[0] - (pattern << bit) + ((long) gain[0] << SITE_BITS);
      }
    }
    int[] held = twoClocks.cells(codes, 0);
    for (int cell = 0; cell < CELLS; cell++) {
      cells[cell] = (char) held[cell];
    }
  }

  @Override
  public double moveRate() {
    return twoClocks.totalRate();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    PoissonClocks clocks = new PoissonClocks(moveRate() * interval, random);
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    return (walkers, from, to, increments) -> {
      long[] words = ((States) walkers).words;
      double[] currents = increments.current();
      long[][] desk = DESKS.get();
      Arrays.fill(currents, from, to, 0);
      Arrays.fill(increments.logLikelihoodRatio(), from, to, 0);
      long moves = 0;
      for (int first = from, count; first < to; first += count) {
        count = Math.min(WALKERS, Integer.highestOneBit(to - first));
        long ticks = clocks.ticks(count);
        for (long left = ticks; left > 0; left -= MOST_TALLIED) {
          System.arraycopy(words, first, desk[1], 0, count);
          tick((int) Math.min(left, MOST_TALLIED), desk, count - 1, exponential, random);
          collect(desk[1], count, words, currents, first);
        }
        moves += ticks;
      }
      return Math.max(moves, to - from);
    };
  }

  private static void collect(
      long[] tallied, int count, long[] words, double[] currents, int first) {
    for (int i = 0; i < count; i++) {
      currents[first + i] += (int) (tallied[i] >> SITE_BITS);
      words[first + i] = tallied[i] & ((1L << SITE_BITS) - 1);
    }
  }

  private void tick(
      int ticks,
      long[][] desk,
      int mask,
      ContinuousSampler exponential,
      UniformRandomProvider random) {
    double meanGap = twoClocks.meanGap();
    long[] draws = desk[0];
    for (int left = ticks, used = 0, drawn = 0; left > 0; ) {
      int gap = (int) Math.min(left, meanGap * exponential.sample());
      left -= gap;
      while (gap > 0) {
        if (used == drawn) {
          drawn = fill(draws, left + gap, random);
          used = 0;
        }
        int pairs = Math.min(gap / 2, drawn - used);
        if (pairs == 0) {
          make(
              cells[(int) draws[used] >>> (Integer.SIZE - CELL_BITS)],
              changes,
              window,
              desk[1],
              (int) draws[used++] & mask);
          gap--;
        }
        attempt(draws, used, used + pairs, desk[1], mask);
        used += pairs;
        gap -= 2 * pairs;
      }
      if (left-- > 0) {
        make(
            codes[twoClocks.rare(random.nextDouble())],
            changes,
            window,
            desk[1],
            random.nextInt() & mask);
      }
    }
  }

  /** Gives the number of words. A few are cheaper one by one. */
  private static int fill(long[] draws, int ticks, UniformRandomProvider random) {
    if (ticks > RandomWords.BATCH / 4) {
      RandomWords.fill(draws, random.nextLong());
      return RandomWords.BATCH;
    }
    for (int i = 0; i <= ticks / 2; i++) {
      draws[i] = random.nextLong();
    }
    return ticks / 2 + 1;
  }

  /** Two for each word. With the lengths known, the compiler proves every index to be in bounds. */
  private void attempt(long[] draws, int from, int to, long[] words, int walkerMask) {
    char[] cells = this.cells;
    long[] changes = this.changes;
    int window = this.window;
    if (cells.length != CELLS || changes.length != ENTRIES || words.length != WALKERS) {
      throw new IllegalArgumentException("a block holds " + WALKERS + " walkers");
    }
    for (int i = from; i < to; i++) {
      long draw = draws[i];
      int one = cells[(int) draw >>> (Integer.SIZE - CELL_BITS)];
      int other = cells[(int) (draw >>> (Long.SIZE - CELL_BITS))];
      make(one, changes, window, words, (int) draw & walkerMask & (WALKERS - 1));
      make(
          other,
          changes,
          window,
          words,
          (int) (draw >>> Integer.SIZE) & walkerMask & (WALKERS - 1));
    }
  }

  private static void make(int code, long[] changes, int window, long[] words, int walker) {
    long word = words[walker];
    words[walker] =
        word + changes[(((int) Long.rotateRight(word, code) & window) + code) & (ENTRIES - 1)];
  }
}
