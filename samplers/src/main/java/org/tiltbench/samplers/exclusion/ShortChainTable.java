package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import java.util.List;
import org.tiltbench.samplers.internal.Chance;

/**
 * The attempts of a chain that fits one word, for a loop with no branch and no check of bounds.
 * Every cell holds an attempt or nothing. What the cells leave over of the rates is a second, rare
 * clock.
 */
final class ShortChainTable {
  static final int WALKERS = 1 << AttemptTable.SPARE_BITS;

  private static final int CELL_BITS = 12;
  private static final int CELLS = 1 << CELL_BITS;
  private static final int CODES = 256;
  private static final int NOTHING = CODES - 1;

  /**
   * A code's lowest six bits rotate its bond's two sites to these bits; the others tell its
   * directions.
   */
  private static final int PAIR = 3 * CODES;

  private final byte[] cells = new byte[CELLS];

  /** What to add to a word, by pair of sites and code. */
  private final long[] changes = new long[PAIR + CODES];

  private final int[] codes;

  /** Summed over the attempts up to each. */
  private final double[] leftOver;

  private final double cellsRate;
  private final double rareRate;

  ShortChainTable(List<Attempt> attempts) {
    codes = attempts.stream().mapToInt(ShortChainTable::code).toArray();
    leftOver = new double[codes.length];
    double cellRate = cellRate(attempts);
    Arrays.fill(cells, (byte) NOTHING);
    for (int index = 0, filled = 0; index < codes.length; index++) {
      Attempt attempt = attempts.get(index);
      int owned = Math.min(CELLS - filled, (int) (attempt.rate() / cellRate));
      Arrays.fill(cells, filled, filled + owned, (byte) codes[index]);
      filled += owned;
      leftOver[index] =
          (index == 0 ? 0 : leftOver[index - 1]) + Math.max(0, attempt.rate() - owned * cellRate);
      for (int pair = 0; pair < 4; pair++) {
        changes[pair * CODES + codes[index]] = attempt.change(pair << 1);
      }
    }

    cellsRate = CELLS * cellRate;
    rareRate = leftOver[codes.length - 1];
  }

  /** A whole fraction of a bulk rate, so that only the ends leave anything over. */
  private static double cellRate(List<Attempt> attempts) {
    double least = attempts.stream().mapToDouble(Attempt::rate).sum() / CELLS;
    double bulk = attempts.get(attempts.size() / 2).rate();
    return bulk < 32 * least ? least : Math.nextDown(bulk / Math.floor(bulk / least));
  }

  private static int code(Attempt attempt) {
    int directions = attempt.rightwards() == attempt.leftwards() ? 0 : attempt.rightwards() ? 1 : 2;
    return directions * Long.SIZE
        + Math.floorMod(attempt.bond() + 1 - Integer.numberOfTrailingZeros(PAIR), Long.SIZE);
  }

  double totalRate() {
    return cellsRate + rareRate;
  }

  /** The scale of an exponential number whose whole part counts the ticks before a rare one. */
  double meanGap() {
    return 1 / Math.log1p(rareRate / cellsRate);
  }

  /** Makes the attempts of so many half words, on walkers that the mask chooses. */
  void attempt(long[] draws, int ticks, long[] words, int walkerMask) {
    byte[] cells = this.cells;
    long[] changes = this.changes;
    // With the lengths known, the compiler proves every index to be in bounds.
    if (cells.length != CELLS || changes.length != PAIR + CODES || words.length != WALKERS) {
      throw new IllegalArgumentException("a block holds " + WALKERS + " walkers");
    }
    int mask = walkerMask & (WALKERS - 1);
    for (int i = 0; i < ticks >> 1; i++) {
      long draw = draws[i];
      make(
          cells[(int) draw >>> (Integer.SIZE - CELL_BITS)] & 0xff,
          changes,
          words,
          (int) draw & mask & (WALKERS - 1));
      make(
          cells[(int) (draw >>> (Long.SIZE - CELL_BITS))] & 0xff,
          changes,
          words,
          (int) (draw >>> Integer.SIZE) & mask & (WALKERS - 1));
    }
    if (ticks % 2 == 1) {
      int draw = (int) draws[ticks >> 1];
      make(cells[draw >>> (Integer.SIZE - CELL_BITS)] & 0xff, changes, words, draw & mask);
    }
  }

  /** Makes one attempt of the rare clock. */
  void attemptRare(double uniform, long[] words, int walker) {
    make(
        codes[Chance.search(leftOver, 0, codes.length, uniform * rareRate)],
        changes,
        words,
        walker);
  }

  private static void make(int code, long[] changes, long[] words, int walker) {
    long bits = words[walker];
    words[walker] = bits + changes[((int) Long.rotateRight(bits, code) & PAIR) + code];
  }
}
