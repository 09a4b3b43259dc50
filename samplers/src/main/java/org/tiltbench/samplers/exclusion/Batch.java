package org.tiltbench.samplers.exclusion;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** A few hundred attempts, drawn first and made afterwards, so that each loop stays small. */
final class Batch {
  static final int SIZE = 256;

  /** For each attempt, 32 random bits. The lowest choose the walker. */
  final int[] draws = new int[SIZE];

  /** For each attempt, what it was and the window that it met. */
  final int[] entries = new int[SIZE];

  private final AttemptTable table;
  private final UniformRandomProvider random;
  private final DiscreteSampler remainders;

  Batch(AttemptTable table, UniformRandomProvider random) {
    this.table = table;
    this.random = random;
    remainders = table.remainders(random);
  }

  /** Makes attempts on {@code count} walkers from {@code first} on, a power of two of them. */
  void attempt(int ticks, Lattices lattices, int first, int count) {
    draw(ticks);
    int next = table.attemptFast(this, 0, ticks, lattices, first, count);
    while (next < ticks) {
      entries[next] =
          table.make(remainders.sample(), lattices, first + (draws[next] & (count - 1)));
      next = table.attemptFast(this, next + 1, ticks, lattices, first, count);
    }
  }

  private void draw(int ticks) {
    for (int i = 0; i < ticks; i += 2) {
      long word = random.nextLong();
      draws[i] = (int) word;
      draws[i + 1] = (int) (word >>> Integer.SIZE);
    }
  }
}
