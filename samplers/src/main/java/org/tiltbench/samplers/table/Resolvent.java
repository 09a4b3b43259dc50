package org.tiltbench.samplers.table;

import java.util.Arrays;

/**
 * Solves s(i)·y(i) + Σ rate(i→j)·(y(i) − y(j)) = b(i) for positive s and b. It subtracts nothing,
 * so rates that are decades apart lose no digits.
 */
final class Resolvent {
  private final Band band;

  /** Row i holds the rates to the places i − width up to i + width. */
  private final double[][] rows;

  private final double[] pivots;

  Resolvent(Links links, Band band, double[] rates, double[] slack) {
    this.band = band;
    int width = band.width;
    rows = new double[slack.length][2 * width + 1];
    pivots = new double[slack.length];
    double[] loss = new double[slack.length];
    for (int state = 0; state < slack.length; state++) {
      int row = band.place[state];
      loss[row] = slack[state];
      for (int link = links.start[state]; link < links.start[state + 1]; link++) {
        rows[row][width + band.place[links.to[link]] - row] += rates[link];
      }
    }
    for (int k = 0; k < rows.length; k++) {
      int ahead = Math.min(width, rows.length - 1 - k);
      double[] exits = rows[k];
      pivots[k] = loss[k];
      for (int j = 1; j <= ahead; j++) {
        pivots[k] += exits[width + j];
      }
      for (int i = 1; i <= ahead; i++) {
        double[] row = rows[k + i];
        double share = row[width - i] / pivots[k];
        row[width - i] = share;
        loss[k + i] += share * loss[k];
        for (int j = 1; share > 0 && j <= ahead; j++) {
          row[width - i + j] += share * exits[width + j];
        }
      }
    }
  }

  double[] solve(double[] source) {
    int width = band.width;
    double[] y = new double[source.length];
    for (int state = 0; state < y.length; state++) {
      y[band.place[state]] = source[state];
    }
    for (int k = 0; k < y.length; k++) {
      for (int j = Math.min(width, k); j > 0; j--) {
        y[k] += rows[k][width - j] * y[k - j];
      }
    }
    for (int k = y.length - 1; k >= 0; k--) {
      for (int j = Math.min(width, y.length - 1 - k); j > 0; j--) {
        y[k] += rows[k][width + j] * y[k + j];
      }
      y[k] /= pivots[k];
    }
    return Arrays.stream(band.place).mapToDouble(place -> y[place]).toArray();
  }
}
