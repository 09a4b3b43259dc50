package org.tiltbench.reference.internal.mrsos;

import java.util.Arrays;

/** The heights of the columns, with periodic neighbours that differ by at most 1. */
final class Surface {
  private final int[] heights;

  private Surface(int[] heights) {
    this.heights = heights;
  }

  static Surface empty(int width) {
    return new Surface(new int[width]);
  }

  int height(int column) {
    return heights[Math.floorMod(column, heights.length)];
  }

  int spins() {
    return spinsBefore(heights.length);
  }

  int spinsBefore(int column) {
    return Arrays.stream(heights, 0, column).sum();
  }

  boolean allows(int column, int change) {
    int height = heights[column] + change;
    return height >= 0
        && Math.abs(height - height(column - 1)) <= 1
        && Math.abs(height - height(column + 1)) <= 1;
  }

  Surface changed(int column, int change) {
    int[] next = heights.clone();
    next[column] += change;
    return new Surface(next);
  }

  /** counts[N] is the number of surfaces with N spins, for N up to {@code most}. */
  static double[] census(int width, int most) {
    double[] counts = new double[most + 1];
    // No column is more than width/2 from the first, so heights are kept relative to that.
    int range = width / 2;
    for (int first = 0; first <= Math.min(most, most / width + range); first++) {
      double[][] ways = new double[2 * range + 1][most + 1];
      ways[range][0] = 1;
      for (int column = 0; column < width; column++) {
        ways = extended(ways, first - range);
      }
      for (int spins = 0; spins <= most; spins++) {
        counts[spins] += ways[range][spins];
      }
    }
    return counts;
  }

  /** Adds a column to ways[last height − lowest][spins]. */
  private static double[][] extended(double[][] ways, int lowest) {
    double[][] next = new double[ways.length][ways[0].length];
    for (int to = Math.max(0, -lowest); to < ways.length; to++) {
      for (int from = Math.max(0, to - 1); from <= Math.min(ways.length - 1, to + 1); from++) {
        for (int spins = lowest + to; spins < next[to].length; spins++) {
          next[to][spins] += ways[from][spins - lowest - to];
        }
      }
    }
    return next;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Surface surface && Arrays.equals(heights, surface.heights);
  }

  /** The usual multiplier 31 is too small to tell tall surfaces apart. */
  @Override
  public int hashCode() {
    return Arrays.stream(heights).reduce(0, (hash, height) -> 1_000_003 * hash + height);
  }
}
