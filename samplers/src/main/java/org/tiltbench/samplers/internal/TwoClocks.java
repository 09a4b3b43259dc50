package org.tiltbench.samplers.internal;

import java.util.Arrays;

/**
 * Attempts for a loop with no branch. Each of many equal cells holds an attempt or nothing, and
 * what the cells leave over of the rates is a second, rare clock.
 */
public final class TwoClocks {
  public static final int CELL_BITS = 12;
  public static final int CELLS = 1 << CELL_BITS;

  /** By cell, the number of its attempt, or −1. */
  private final int[] owners = new int[CELLS];

  /** Summed over the attempts up to each. */
  private final double[] leftOver;

  private final double cellsRate;
  private final double rareRate;

  /**
   * A cell is a whole fraction of the usual rate, so that only the other attempts leave anything
   * over.
   */
  public TwoClocks(double[] rates, double usual) {
    double least = Arrays.stream(rates).sum() / CELLS;
    double cellRate = usual < 32 * least ? least : Math.nextDown(usual / Math.floor(usual / least));
    leftOver = new double[rates.length];
    Arrays.fill(owners, -1);
    for (int index = 0, filled = 0; index < rates.length; index++) {
      int owned = Math.min(CELLS - filled, (int) (rates[index] / cellRate));
      Arrays.fill(owners, filled, filled + owned, index);
      filled += owned;
      leftOver[index] =
          (index == 0 ? 0 : leftOver[index - 1]) + Math.max(0, rates[index] - owned * cellRate);
    }
    cellsRate = CELLS * cellRate;
    rareRate = leftOver[rates.length - 1];
  }

  /** By cell, the code of its attempt. */
  public int[] cells(int[] codes, int nothing) {
    return Arrays.stream(owners).map(owner -> owner < 0 ? nothing : codes[owner]).toArray();
  }

  public double totalRate() {
    return cellsRate + rareRate;
  }

  /** The scale of an exponential number whose whole part counts the ticks before a rare one. */
  public double meanGap() {
    return Math.min(1e300, 1 / Math.log1p(rareRate / cellsRate));
  }

  /** The number of the attempt that the rare clock makes. */
  public int rare(double uniform) {
    return Chance.search(leftOver, 0, leftOver.length, uniform * rareRate);
  }
}
