package org.tiltbench.samplers.growth;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Columns of spins, at one bit a spin. Bits above a column's top are zero. */
final class Deposit {
  private final int[] heights;

  /** A word for each column, and again for every further 64 levels. */
  private long[] up;

  private long magnetisation;
  private long spins;

  Deposit(int width) {
    heights = new int[width];
    up = new long[width];
  }

  long magnetisation() {
    return magnetisation;
  }

  long spins() {
    return spins;
  }

  /** Neighbouring heights may differ by one at most. */
  boolean canAdd(int column) {
    return heights[column] <= Math.min(heights[leftOf(column)], heights[rightOf(column)]);
  }

  boolean canRemove(int column) {
    return heights[column]
        >= Math.max(1, Math.max(heights[leftOf(column)], heights[rightOf(column)]));
  }

  /** The summed neighbours of the site just above the column's top, or with depth 1 of its top. */
  int field(int column, int depth) {
    int level = heights[column] - depth;
    return spin(leftOf(column), level) + spin(rightOf(column), level) + spin(column, level - 1);
  }

  int top(int column) {
    return spin(column, heights[column] - 1);
  }

  void add(int column, int spin) {
    int level = heights[column]++;
    if (word(column, level) >= up.length) {
      up = Arrays.copyOf(up, up.length + heights.length);
    }
    up[word(column, level)] |= (long) ((spin + 1) >> 1) << level;
    magnetisation += spin;
    spins++;
  }

  void remove(int column) {
    magnetisation -= top(column);
    spins--;
    int level = --heights[column];
    up[word(column, level)] &= ~(1L << level);
  }

  void clear() {
    Arrays.fill(heights, 0);
    Arrays.fill(up, 0);
    magnetisation = 0;
    spins = 0;
  }

  void copy(Deposit original) {
    if (up.length < original.up.length) {
      up = new long[original.up.length];
    }
    System.arraycopy(original.heights, 0, heights, 0, heights.length);
    System.arraycopy(original.up, 0, up, 0, original.up.length);
    Arrays.fill(up, original.up.length, up.length, 0);
    magnetisation = original.magnetisation;
    spins = original.spins;
  }

  boolean same(Deposit other) {
    int words = Math.min(up.length, other.up.length);
    return magnetisation == other.magnetisation
        && Arrays.equals(heights, other.heights)
        && Arrays.equals(up, 0, words, other.up, 0, words);
  }

  /** Row after row from the floor, with 0 for an empty site. */
  double[] picture() {
    int width = heights.length;
    return IntStream.range(0, width * Arrays.stream(heights).max().orElseThrow())
        .mapToDouble(site -> spin(site % width, site / width))
        .toArray();
  }

  private int spin(int column, int level) {
    return level < 0 || level >= heights[column]
        ? 0
        : 2 * ((int) (up[word(column, level)] >>> level) & 1) - 1;
  }

  private int word(int column, int level) {
    return (level >> 6) * heights.length + column;
  }

  int leftOf(int column) {
    return (column == 0 ? heights.length : column) - 1;
  }

  int rightOf(int column) {
    return column + 1 == heights.length ? 0 : column + 1;
  }
}
