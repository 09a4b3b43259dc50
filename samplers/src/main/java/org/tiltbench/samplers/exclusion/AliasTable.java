package org.tiltbench.samplers.exclusion;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Walker's alias method, without a branch. Commons RNG's sampler draws its own random words; this
 * one takes the bits that are left of a word that has already chosen a walker.
 */
final class AliasTable {
  private final int columnBits;
  private final long[] thresholds;

  /** For each column, its alias and then its own index. */
  private final int[] choices;

  AliasTable(double[] weights) {
    columnBits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(weights.length - 1));
    int columns = 1 << columnBits;
    double total = Arrays.stream(weights).sum();
    double[] height = new double[columns];
    Arrays.setAll(height, i -> i < weights.length ? weights[i] / total * columns : 0);
    thresholds = new long[columns];
    choices = new int[2 * columns];
    Deque<Integer> low = new ArrayDeque<>();
    Deque<Integer> high = new ArrayDeque<>();
    for (int column = 0; column < columns; column++) {
      (height[column] < 1 ? low : high).push(column);
    }
    while (!low.isEmpty() && !high.isEmpty()) {
      int column = low.pop();
      int donor = high.pop();
      fill(column, height[column], donor);
      height[donor] -= 1 - height[column];
      (height[donor] < 1 ? low : high).push(donor);
    }
    // What remains is full but for rounding.
    low.forEach(column -> fill(column, 1, column));
    high.forEach(column -> fill(column, 1, column));
  }

  private void fill(int column, double ownShare, int alias) {
    thresholds[column] = (long) (ownShare * 0x1p62);
    choices[2 * column] = alias;
    choices[2 * column + 1] = column;
  }

  /** The index that the top bits of {@code random} choose. */
  int choose(long random) {
    int column = (int) (random >>> -columnBits);
    long fraction = random << columnBits >>> 2;
    return choices[2 * column + (int) ((fraction - thresholds[column]) >>> 63)];
  }
}
