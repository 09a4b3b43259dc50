package org.tiltbench.samplers.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.windows.internal.Weighting;

/**
 * A table of ln g(Q) over a range, whose inverse is the weight. The two end cells hold all beyond
 * them.
 */
final class FlatWeights implements Weighting {
  private static final int MOST_CELLS = 2000;

  private final double width;
  private final double origin;
  private final double[] logDensity;
  private final boolean[] seen;
  private int seenCount;
  private int lowestSeen = Integer.MAX_VALUE;
  private int highestSeen;

  /** The cells are {@code grain} wide, or a multiple of it if they would be too many. */
  FlatWeights(Reach range, double grain) {
    width = grain * Math.max(1, Math.ceil((range.highest() - range.lowest()) / grain / MOST_CELLS));
    origin = Math.rint(range.lowest() / width) - 0.5;
    logDensity = new double[(int) (range.highest() / width - origin) + 1];
    seen = new boolean[logDensity.length];
  }

  int cells() {
    return logDensity.length;
  }

  int seenCells() {
    return seenCount;
  }

  int cellOf(double q) {
    return Math.max(0, Math.min(logDensity.length - 1, (int) (q / width - origin)));
  }

  /** A cell that is met for the first time starts level with the one that it was reached from. */
  void meet(int cell, int from) {
    if (!seen[cell]) {
      seen[cell] = true;
      seenCount++;
      lowestSeen = Math.min(lowestSeen, cell);
      highestSeen = Math.max(highestSeen, cell);
      logDensity[cell] = logDensity[from];
    }
  }

  void raise(int cell, double amount) {
    logDensity[cell] += amount;
  }

  /** From 0 in the lowest cell that was met to 1 in the highest. */
  double place(double q) {
    return (double) (cellOf(q) - lowestSeen) / Math.max(1, highestSeen - lowestSeen);
  }

  boolean seen(int cell) {
    return seen[cell];
  }

  /**
   * Ends the learning. No cell stays more than {@code steepest} below its neighbour, or it would
   * trap the run. Those never met get the weight of the rarest that was.
   */
  void freeze(double steepest) {
    int[] met = IntStream.range(0, cells()).filter(c -> seen[c]).toArray();
    for (int i = 1; i < met.length; i++) {
      logDensity[met[i]] = Math.max(logDensity[met[i]], logDensity[met[i - 1]] - steepest);
    }
    for (int i = met.length - 2; i >= 0; i--) {
      logDensity[met[i]] = Math.max(logDensity[met[i]], logDensity[met[i + 1]] - steepest);
    }
    double rarest = Arrays.stream(met).mapToDouble(c -> logDensity[c]).min().orElse(0);
    Arrays.setAll(logDensity, c -> seen[c] ? logDensity[c] - rarest : 0);
  }

  double logWeightOf(int cell) {
    return -logDensity[cell];
  }

  @Override
  public double logWeight(double q) {
    return logWeightOf(cellOf(q));
  }

  /** It has no one tilt, and is never one of a ladder. */
  @Override
  public double tiltAt(double q) {
    return 0;
  }

  @Override
  public String label() {
    return "flat weights";
  }
}
