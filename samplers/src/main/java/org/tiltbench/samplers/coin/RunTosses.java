package org.tiltbench.samplers.coin;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.internal.Coordinates;

/** Tosses whose log odds of heads are shifted, by an amount for each length of the present run. */
final class RunTosses implements Dynamics {
  private final double[] heads;

  /** By twice the length of the run, plus one for heads. */
  private final double[] logRatios;

  /** The last shift is for a run that has already been counted. */
  RunTosses(double p, double[] shifts) {
    heads = new double[shifts.length];
    logRatios = new double[2 * shifts.length];
    for (int run = 0; run < shifts.length; run++) {
      double norm = 1 + p * Math.expm1(shifts[run]);
      heads[run] = p * Math.exp(shifts[run]) / norm;
      logRatios[2 * run] = Math.log(norm);
      logRatios[2 * run + 1] = Math.log(norm) - shifts[run];
    }
  }

  @Override
  public double moveRate() {
    return 1;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    long tosses = Math.round(interval);
    int length = heads.length - 1;
    return (walkers, from, to, increments) -> {
      double[] runs = ((Coordinates) walkers).values();
      for (int walker = from; walker < to; walker++) {
        int run = (int) runs[walker];
        int count = 0;
        double logRatio = 0;
        for (long toss = 0; toss < tosses; toss++) {
          int head = Chance.hit(random.nextDouble(), heads[run]);
          logRatio += logRatios[2 * run + head];
          count += run == length - 1 ? head : 0;
          run = Math.min(length, run + 1) & -head;
        }
        runs[walker] = run;
        increments.current()[walker] = count;
        increments.logLikelihoodRatio()[walker] = logRatio;
      }
      return tosses * (to - from);
    };
  }
}
