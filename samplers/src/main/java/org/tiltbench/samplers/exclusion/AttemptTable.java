package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.tiltbench.samplers.internal.RateCells;

/**
 * Chooses an attempt and makes it with two look-ups, and no branch that depends on the state. It
 * draws from {@link RateCells}, in which attempts whose window lies in two words always go the slow
 * way.
 */
final class AttemptTable {

  private static final int WORD_SHIFT = 6;
  private static final int ROW_SHIFT = 14;

  private final List<Attempt> attempts;
  private final RateCells choice;

  /**
   * The first entry of the attempt, the word of its window, and in the lowest six bits the window's
   * shift.
   */
  private final int[] cells;

  /** What to add to that word, for each entry. */
  private final long[] changes;

  AttemptTable(List<Attempt> attempts) {
    this.attempts = attempts;
    choice = new RateCells(attempts.stream().mapToDouble(Attempt::rate).toArray(), this::cellOf);
    cells = choice.cells;
    changes = new long[attempts.size() * Lattices.WINDOWS];
    Arrays.setAll(changes, entry -> attemptOf(entry).change(windowOf(entry)));
  }

  private int cellOf(int index) {
    int bond = attempts.get(index).bond();
    int shift = bond % Lattices.SITE_BITS;
    return shift + 4 > Lattices.SITE_BITS
        ? RateCells.SLOW
        : ((index * Lattices.WINDOWS) << ROW_SHIFT)
            | ((bond / Lattices.SITE_BITS) << WORD_SHIFT)
            | shift;
  }

  double totalRate() {
    return choice.totalRate;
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
    return choice.remainders(random);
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
      int cell = cells[(draws[i] >>> RateCells.SPARE_BITS) & (cells.length - 1)];
      if (cell == RateCells.SLOW) {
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
