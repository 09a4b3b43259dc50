package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * A gauge in which the greatest tilted rate out of each state is about the same, which is the
 * eigenvector with every sum replaced by its greatest term. It brings a strongly tilted table
 * within the range of doubles, and near enough to the true eigenvector for Newton's method.
 */
final class Balancing {
  /** Transitions that are visited. */
  private static final double BUDGET = 5e7;

  private static final int MAX_SWEEPS = 2000;

  /** Balance is good enough once the logarithms of the greatest rates are this close. */
  private static final double SPREAD = 4;

  private final RateTable table;
  private final double[] logRate;
  private final double floor;

  /** ln of the gauge, and of each state's greatest rate in it. */
  private double[] potential;

  private double[] level;

  /**
   * @param floor rates whose logarithm is below this need no balancing
   * @param guess at ln of the gauge, used if it is better than none
   */
  Balancing(RateTable table, double[] logRate, double floor, double[] guess) {
    this.table = table;
    this.logRate = logRate;
    this.floor = floor;
    potential = new double[table.states()];
    level = levels(potential);
    double[] guessed = levels(guess);
    if (Arrays.stream(guessed).max().orElseThrow() < highest()) {
      potential = guess.clone();
      level = guessed;
    }
    double sweeps = Math.min(MAX_SWEEPS, BUDGET / (logRate.length + 4.0 * table.states()));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double highest = highest();
      if (highest - lowest() <= SPREAD) {
        break;
      }
      // Half steps, or a periodic chain would oscillate for ever.
      for (int i = 0; i < potential.length; i++) {
        potential[i] += (level[i] - highest) / 2;
      }
      level = levels(potential);
    }
  }

  private double[] levels(double[] gauge) {
    double[] levels = new double[gauge.length];
    for (int i = 0; i < gauge.length; i++) {
      double greatest = Logs.ZERO;
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        greatest = Math.max(greatest, logRate[e] + gauge[table.to[e]]);
      }
      levels[i] = Math.max(floor, greatest - gauge[i]);
    }
    return levels;
  }

  /** At least the mean ln rate of the best cycle. */
  double highest() {
    return Arrays.stream(level).max().orElseThrow();
  }

  /** At most the mean ln rate of the best cycle, or the floor. */
  double lowest() {
    return Arrays.stream(level).min().orElseThrow();
  }

  WideVector gauge() {
    return WideVector.exp(potential.length, i -> potential[i] - potential[0]);
  }
}
