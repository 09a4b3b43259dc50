package org.tiltbench.samplers.cloning.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.windows.internal.Autocorrelation;

/** The logarithmic growth of a population after burn-in, in a fixed number of batches of steps. */
final class Growth {
  private static final int MOST_BATCHES = 16;

  /** The finer pieces that show how the growth fluctuates. */
  private static final int MOST_PIECES = 128;

  /** A growth rate that remembers for more of the run than this leaves its batches dependent. */
  private static final double LONGEST_MEMORY = 1.0 / 14;

  /** Of the variance among the pieces. Normal ones leave the furthest about 0.06. */
  private static final double LARGEST_SHARE = 0.4;

  private final long steps;
  private final double[] pieces;
  private final double[] sums;
  private long seen;
  private int batch;

  Growth(long steps) {
    this.steps = steps;
    pieces = new double[(int) Math.min(MOST_PIECES, steps)];
    sums = new double[(int) Math.min(MOST_BATCHES, steps)];
  }

  void add(double logGrowth) {
    sums[batch] += logGrowth;
    // Pieces are of equal length, so the last steps may belong to none.
    long piece = seen / (steps / pieces.length);
    if (piece < pieces.length) {
      pieces[(int) piece] += logGrowth;
    }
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
    return early.differsFrom(late());
  }

  /** The growth in one step over the second half of the run. */
  Mean late() {
    return Mean.of(rates(sums.length / 2, sums.length));
  }

  /**
   * The correlation time of the growth rate in steps, which is the relaxation time under the tilt.
   */
  double memory() {
    return steady() ? 0 : Autocorrelation.of(pieces).time() * steps / pieces.length;
  }

  boolean remembers() {
    return pieces.length > MOST_BATCHES && memory() > LONGEST_MEMORY * steps;
  }

  /** Whether one burst makes much of the scatter, as when only a few events were counted. */
  boolean bursts() {
    double mean = StatUtils.mean(pieces);
    double furthest = Math.max(StatUtils.max(pieces) - mean, mean - StatUtils.min(pieces));
    return pieces.length > 2 * MOST_BATCHES
        && !steady()
        && furthest * furthest > LARGEST_SHARE * pieces.length * StatUtils.variance(pieces);
  }

  private boolean steady() {
    return StatUtils.max(pieces) - StatUtils.min(pieces) <= 1e-9 * Math.abs(pieces[0]) + 1e-14;
  }

  private double[] rates(int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(i -> sums[i] / (startOf(i + 1) - startOf(i)))
        .toArray();
  }
}
