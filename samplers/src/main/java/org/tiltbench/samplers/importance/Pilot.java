package org.tiltbench.samplers.importance;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.WeightSum;

/** A few paths that show where a dynamics goes. They steer the real runs and enter no estimate. */
final class Pilot {
  private static final int MOST_RUNS = 10_000;

  /** The part of the work that one pilot may take. A ladder needs dozens. */
  private static final double SHARE_OF_WORK = 1.0 / 400;

  /** A value of Q is within reach if the real runs should pass it this often. */
  private static final double SURE_HITS = 10;

  /** How far a normal law is trusted, in standard deviations. */
  private static final double NORMAL_RANGE = 3.5;

  private final Paths paths;
  private final double[] current;
  private final double[] logRatio;
  private final long moves;
  private final SimpleRegression fit = new SimpleRegression();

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
              current[(int) fit.getN()] = q;
              logRatio[(int) fit.getN()] = ratio;
              fit.addData(q, ratio);
            });
  }

  Paths paths() {
    return paths;
  }

  long moves() {
    return moves;
  }

  double mean() {
    return StatUtils.mean(current);
  }

  /** The standard deviation of Q, but no finer than its bins resolve. */
  double width() {
    return Math.max(paths.system().bin() / 2, Math.sqrt(StatUtils.variance(current)));
  }

  /** Where this many real runs can be relied on to go. */
  Reach reach(double runs) {
    double rarity = Math.min(0.25, SURE_HITS / runs);
    double[] sorted = Arrays.stream(current).sorted().toArray();
    int skipped = (int) (rarity * sorted.length);
    // Many more runs go further than the pilot did, by a normal law if Q is fine enough for one.
    double deviations =
        Math.min(
            NORMAL_RANGE, -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(rarity));
    double spread = width() > paths.system().bin() ? deviations * width() : 0;
    return new Reach(
        Math.min(sorted[skipped], mean() - spread),
        Math.max(sorted[sorted.length - 1 - skipped], mean() + spread));
  }

  /** The variance of the log weight in an estimate of E[exp(λQ)]. */
  double logWeightVariance(double lambda) {
    double[] logWeight = new double[current.length];
    Arrays.setAll(logWeight, i -> lambda * current[i] + logRatio[i]);
    return StatUtils.variance(logWeight);
  }

  /** A rough ln E[exp(λQ)]. */
  double logMoment(double lambda) {
    WeightSum sum = new WeightSum();
    for (int i = 0; i < current.length; i++) {
      sum.add(lambda * current[i] + logRatio[i]);
    }
    return sum.log() - Math.log(current.length);
  }

  /** The variance of the log weight among paths of equal Q, which sets the noise of a bin. */
  double residualVariance() {
    return fit.getXSumSquares() > 0 ? fit.getMeanSquareError() : StatUtils.variance(logRatio);
  }

  /** A rough natural ln P that Q lies beyond this pilot's mean, upwards (+1) or downwards (−1). */
  double logProbabilityBeyond(int direction) {
    double mean = mean();
    WeightSum beyond = new WeightSum();
    for (int i = 0; i < current.length; i++) {
      if (direction * (current[i] - mean) >= 0) {
        beyond.add(logRatio[i]);
      }
    }
    return beyond.log() - Math.log(current.length);
  }
}
