package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.tiltbench.samplers.Seed;

/**
 * Chooses an attempt and makes it with two look-ups, and no branch that depends on the state.
 *
 * <p>A few random bits pick one of many equal cells, and each attempt owns as many whole cells as
 * its rate pays for. The cells left over lead to a slow draw from the remainders, so the rates are
 * exact. Attempts whose window lies in two words always go that way.
 */
final class AttemptTable {
  /** The low bits of a draw that the table leaves to its caller. */
  static final int SPARE_BITS = 9;

  private static final int SLOW = -1;
  private static final int WORD_SHIFT = 6;
  private static final int ROW_SHIFT = 14;

  private final List<Attempt> attempts;
  private final double totalRate;
  private final SharedStateDiscreteSampler remainders;

  /**
   * The first entry of the attempt, the word of its window, and in the lowest six bits the window's
   * shift.
   */
  private final int[] cells;

  /** What to add to that word, for each entry. */
  private final long[] changes;

  AttemptTable(List<Attempt> attempts) {
    this.attempts = attempts;
    totalRate = attempts.stream().mapToDouble(Attempt::rate).sum();
    // An attempt leaves over less than a cell: 1 in 128 in a small table, and 1 in 16 at worst.
    int wanted = Math.max(Math.min(128 * attempts.size(), 1 << 12), 16 * attempts.size());
    cells = new int[2 * Integer.highestOneBit(wanted - 1)];
    changes = new long[attempts.size() * Lattices.WINDOWS];
    Arrays.fill(cells, SLOW);
    double[] remainder = new double[attempts.size()];
    for (int index = 0, filled = 0; index < remainder.length; index++) {
      int bond = attempts.get(index).bond();
      int shift = bond % Lattices.SITE_BITS;
      double share = attempts.get(index).rate() / totalRate;
      // One cell is held back, so that there is always a remainder to draw from.
      int owned = shift + 4 > Lattices.SITE_BITS ? 0 : (int) (share * (cells.length - 1));
      Arrays.fill(
          cells,
          filled,
          filled + owned,
          ((index * Lattices.WINDOWS) << ROW_SHIFT)
              | ((bond / Lattices.SITE_BITS) << WORD_SHIFT)
              | shift);
      filled += owned;
      remainder[index] = share * cells.length - owned;
    }
    Arrays.setAll(changes, entry -> attemptOf(entry).change(windowOf(entry)));
    remainders = GuideTableDiscreteSampler.of(new Seed(0).stream(), remainder);
  }

  double totalRate() {
    return totalRate;
  }

  /** An entry is an attempt with the window that it met. */
  int entries() {
    return changes.length;
  }

  Attempt attemptOf(int entry) {
    return attempts.get(entry / Lattices.WINDOWS);
  }

  static int windowOf(int entry) {
    return entry % Lattices.WINDOWS;
  }

  /** The slow draw, bound to a stream. */
  DiscreteSampler remainders(UniformRandomProvider random) {
    return remainders.withUniformRandomProvider(random);
  }

  /**
   * Makes the attempts of draws {@code from} up to {@code to} on the walkers from {@code first} on,
   * until one is slow, and gives the index at which it stopped. A call inside this loop, however
   * rare, would keep the compiler from holding the tables in registers, and double its cost.
   */
  int attemptFast(Batch batch, int from, int to, Lattices lattices, int first, int count) {
    int[] draws = batch.draws;
    int[] entries = batch.entries;
    long[] words = lattices.words;
    int stride = lattices.stride;
    int base = first * stride;
    int mask = count - 1;
    for (int i = from; i < to; i++) {
      int cell = cells[(draws[i] >>> SPARE_BITS) & (cells.length - 1)];
      if (cell == SLOW) {
        return i;
      }
      int word =
          base
              + (stride == 1
                  ? draws[i] & mask
                  : (draws[i] & mask) * stride + ((cell >> WORD_SHIFT) & 0xff));
      long bits = words[word];
      // Shifting a long uses only the lowest six bits of the distance.
      int entry = (cell >>> ROW_SHIFT) + ((int) (bits >>> cell) & (Lattices.WINDOWS - 1));
      words[word] = bits + changes[entry];
      entries[i] = entry;
    }
    return to;
  }

  /** Makes the attempt of an entry on another walker. */
  void repeat(int entry, Lattices lattices, int walker) {
    make(entry / Lattices.WINDOWS, lattices, walker);
  }

  /** Makes a given attempt, wherever its window lies, and gives its entry. */
  int make(int index, Lattices lattices, int walker) {
    Attempt attempt = attempts.get(index);
    int window = lattices.read(walker, attempt.bond(), 4);
    for (int bit = 1; bit <= 2; bit++) {
      if ((attempt.flipped(window) & (1 << bit)) != 0) {
        lattices.flip(walker, attempt.bond() + bit - 1);
      }
    }
    lattices.tally(walker, attempt.current(window));
    return index * Lattices.WINDOWS + window;
  }
}
