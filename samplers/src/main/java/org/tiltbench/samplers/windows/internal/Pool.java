package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import java.util.List;
import org.tiltbench.samplers.internal.Reach;

/** The samples of all windows together, sorted into narrow cells of Q. */
final class Pool {
  private static final int MOST_CELLS = 1 << 13;
  private static final int SAMPLES_FOR_EACH_CELL = 16;

  /** Each sample's Q, and the block that it came from, counted over all windows. */
  final double[] values;

  final int[] blocks;
  final double[] blockWeights;

  /** Of the cells that hold any: the first sample, the summed weight and the mean Q. */
  final int[] starts;

  final double[] cellWeights;
  final double[] cellMeans;

  Pool(List<Samples> windows) {
    int count = windows.stream().mapToInt(window -> window.values().length).sum();
    values = new double[count];
    blocks = new int[count];
    blockWeights = new double[windows.size() * Samples.BLOCKS];
    Arrays.setAll(
        blockWeights, b -> windows.get(b / Samples.BLOCKS).blockWeight(b % Samples.BLOCKS));
    starts = Arrays.stream(sort(windows)).distinct().toArray();
    cellWeights = new double[cells()];
    cellMeans = new double[cells()];
    for (int cell = 0; cell < cells(); cell++) {
      double first = values[starts[cell]];
      double excess = 0;
      for (int i = starts[cell]; i < starts[cell + 1]; i++) {
        cellWeights[cell] += weight(i);
        excess += weight(i) * (values[i] - first);
      }
      cellMeans[cell] = first + (excess == 0 ? 0 : excess / cellWeights[cell]);
    }
  }

  int cells() {
    return starts.length - 1;
  }

  double weight(int sample) {
    return blockWeights[blocks[sample]];
  }

  /** A cell at or before the one that would hold this value. */
  int cellBefore(double q) {
    int found = Arrays.binarySearch(cellMeans, q);
    return Math.max(0, found < 0 ? -found - 2 : found);
  }

  /** A counting sort, which gives the start of every cell and then the end of the last. */
  private int[] sort(List<Samples> windows) {
    Reach extent = Samples.extent(windows);
    double lowest = extent.lowest();
    double highest = extent.highest();
    int cells =
        Math.max(64 * windows.size(), Math.min(MOST_CELLS, values.length / SAMPLES_FOR_EACH_CELL));
    double scale = highest > lowest ? (cells - 1) / (highest - lowest) : 0;
    int[] firsts = new int[cells + 1];
    for (Samples window : windows) {
      for (double q : window.values()) {
        firsts[(int) ((q - lowest) * scale) + 1]++;
      }
    }
    for (int cell = 0; cell < cells; cell++) {
      firsts[cell + 1] += firsts[cell];
    }
    int[] next = firsts.clone();
    for (int k = 0; k < windows.size(); k++) {
      double[] own = windows.get(k).values();
      int size = own.length / Samples.BLOCKS;
      for (int i = 0; i < own.length; i++) {
        int place = next[(int) ((own[i] - lowest) * scale)]++;
        values[place] = own[i];
        blocks[place] = k * Samples.BLOCKS + i / size;
      }
    }
    return firsts;
  }
}
