package org.tiltbench.samplers.importance;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tiltbench.samplers.Seed;

/** A few paths that show where a dynamics goes. They steer the real runs and enter no estimate. */
final class Pilot {
  private static final int MOST_RUNS = 10_000;

  /** The part of the work that one pilot may take. A ladder needs dozens. */
  private static final double SHARE_OF_WORK = 1.0 / 400;

  /** The real runs are so many more that they go this far, whether or not the pilot did. */
  private static final double SURE_DEVIATIONS = 3.5;

  private final Paths paths;
  private final double[] current;
  private final double[] logRatio;
  private final long moves;
  private int seen;

  Pilot(Paths paths, Seed seed, double work) {
    RunSizes.requireAffordable(1, paths.cost());
    this.paths = paths;
    int runs =
        (int) Math.max(RunSizes.BATCHES, Math.min(MOST_RUNS, SHARE_OF_WORK * work / paths.cost()));
    current = new double[runs];
    logRatio = new double[runs];
    moves =
        paths.run(
            runs,
            seed.stream(),
            (leg, q, ratio) -> {
              current[seen] = q;
              logRatio[seen++] = ratio;
            });
  }

  Paths paths() {
    return paths;
  }

  long moves() {
    return moves;
  }

  Reach reach() {
    double mean = StatUtils.mean(current);
    double deviation = Math.sqrt(StatUtils.variance(current));
    return new Reach(
        Math.min(StatUtils.min(current), mean - SURE_DEVIATIONS * deviation),
        Math.max(StatUtils.max(current), mean + SURE_DEVIATIONS * deviation),
        mean,
        deviation);
  }

  /** The variance of the log weight in an estimate of E[exp(λQ)]. */
  double logWeightVariance(double lambda) {
    double[] logWeight = new double[current.length];
    Arrays.setAll(logWeight, i -> lambda * current[i] + logRatio[i]);
    return StatUtils.variance(logWeight);
  }

  /** The variance of the log weight among paths of equal Q, which sets the noise of a bin. */
  double residualVariance() {
    SimpleRegression fit = new SimpleRegression();
    for (int i = 0; i < current.length; i++) {
      fit.addData(current[i], logRatio[i]);
    }
    return fit.getXSumSquares() > 0 ? fit.getMeanSquareError() : StatUtils.variance(logRatio);
  }

  /** A rough natural ln P that Q lies beyond this pilot's mean, upwards (+1) or downwards (−1). */
  double logProbabilityBeyond(int direction) {
    double mean = StatUtils.mean(current);
    WeightSum beyond = new WeightSum();
    for (int i = 0; i < current.length; i++) {
      if (direction * (current[i] - mean) >= 0) {
        beyond.add(logRatio[i]);
      }
    }
    return beyond.log() - Math.log(current.length);
  }
}
