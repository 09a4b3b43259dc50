package org.example;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.validation.SamplerPlugin;

/** Importance sampling under the system's own guess for half the tilt. */
public final class HalfTilt implements SamplerPlugin {
  private static final int FEWEST_BATCHES = 16;
  private static final int PATHS = 64;

  @Override
  public String name() {
    return "half-tilt";
  }

  @Override
  public Result finiteTime(MarkovSystem system, double lambda, double time, Run run) {
    UniformRandomProvider random = run.seed().stream();
    Dynamics dynamics = system.biased(lambda / 2);
    Walkers walkers = system.walkers(PATHS);
    Increments path = new Increments(PATHS);
    // The walkers of one start may be correlated, so the error bar comes from whole batches.
    SummaryStatistics batches = new SummaryStatistics();
    long moves = 0;
    while (moves < run.work() || batches.getN() < FEWEST_BATCHES) {
      moves += system.start(walkers, 0, PATHS, random);
      moves += dynamics.over(time, random).advance(walkers, 0, PATHS, path);
      double sum = 0;
      for (int i = 0; i < PATHS; i++) {
        sum += Math.exp(lambda * path.current()[i] + path.logLikelihoodRatio()[i]);
      }
      batches.addValue(sum / PATHS);
    }
    double spread = batches.getStandardDeviation() / batches.getMean();
    return new Result(
        Math.log(batches.getMean()) / time, spread / Math.sqrt(batches.getN()) / time, moves);
  }
}
