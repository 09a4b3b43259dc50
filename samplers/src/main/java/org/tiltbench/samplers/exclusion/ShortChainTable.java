package org.tiltbench.samplers.exclusion;

import java.util.List;
import org.tiltbench.samplers.internal.RateCells;
import org.tiltbench.samplers.internal.TwoClocks;

/**
 * The attempts of a chain that fits one word, for a loop with no branch and no check of bounds.
 * They run on {@link TwoClocks}.
 */
final class ShortChainTable {
  static final int WALKERS = 1 << RateCells.SPARE_BITS;

  private static final int CELL_BITS = TwoClocks.CELL_BITS;
  private static final int CELLS = TwoClocks.CELLS;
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

  final TwoClocks clocks;

  ShortChainTable(List<Attempt> attempts) {
    codes = attempts.stream().mapToInt(ShortChainTable::code).toArray();
    clocks =
        new TwoClocks(
            attempts.stream().mapToDouble(Attempt::rate).toArray(),
            attempts.get(attempts.size() / 2).rate());
    int[] held = clocks.cells(codes, NOTHING);
    for (int cell = 0; cell < CELLS; cell++) {
      cells[cell] = (byte) held[cell];
    }
    for (int index = 0; index < codes.length; index++) {
      for (int pair = 0; pair < 4; pair++) {
        changes[pair * CODES + codes[index]] = attempts.get(index).change(pair << 1);
      }
    }
  }

  private static int code(Attempt attempt) {
    int directions = attempt.rightwards() == attempt.leftwards() ? 0 : attempt.rightwards() ? 1 : 2;
    return directions * Long.SIZE
        + Math.floorMod(attempt.bond() + 1 - Integer.numberOfTrailingZeros(PAIR), Long.SIZE);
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
    make(codes[clocks.rare(uniform)], changes, words, walker);
  }

  private static void make(int code, long[] changes, long[] words, int walker) {
    long bits = words[walker];
    words[walker] = bits + changes[((int) Long.rotateRight(bits, code) & PAIR) + code];
  }
}
