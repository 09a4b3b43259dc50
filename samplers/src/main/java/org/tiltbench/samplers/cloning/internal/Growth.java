package org.tiltbench.samplers.cloning.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltbench.samplers.internal.Mean;

/** The logarithmic growth of a population after burn-in, in a fixed number of batches of steps. */
final class Growth {
  private static final int MOST_BATCHES = 16;

  private final long steps;
  private final double[] sums;
  private long seen;
  private int batch;

  Growth(long steps) {
    this.steps = steps;
    sums = new double[(int) Math.min(MOST_BATCHES, steps)];
  }

  void add(double logGrowth) {
    sums[batch] += logGrowth;
    if (++seen == startOf(batch + 1)) {
      batch++;
    }
  }

  private long startOf(int index) {
    return steps * index / sums.length;
  }

  double total() {
    return Arrays.stream(sums).sum();
  }

  /** The growth in one step (Ray, Chan and Limmer's eq. 29), with a batch-means error bar. */
  Mean perStep() {
    return new Mean(total() / steps, Mean.of(rates(0, sums.length)).stderr());
  }

  /** Whether the two halves of the run grew at different rates. */
  boolean drifts() {
    Mean early = Mean.of(rates(0, sums.length / 2));
    Mean late = Mean.of(rates(sums.length / 2, sums.length));
    return early.differsFrom(late);
  }

  private double[] rates(int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(i -> sums[i] / (startOf(i + 1) - startOf(i)))
        .toArray();
  }
}
