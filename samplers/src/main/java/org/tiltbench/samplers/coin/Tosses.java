package org.tiltbench.samplers.coin;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/** Tosses with the given chance of heads, and the log likelihood ratio that each face carries. */
record Tosses(double heads, double logRatioOfHeads, double logRatioOfTails) implements Dynamics {
  @Override
  public double moveRate() {
    return 1;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    long tosses = Math.round(interval);
    long threshold = (long) (heads * 0x1p62);
    return (walkers, from, to, increments) -> {
      for (int walker = from; walker < to; walker++) {
        long count = 0;
        for (long toss = 0; toss < tosses; toss++) {
          count += ((random.nextLong() >>> 2) - threshold) >>> 63;
        }
        increments.current()[walker] = (double) count;
        increments.logLikelihoodRatio()[walker] =
            count * logRatioOfHeads + (tosses - count) * logRatioOfTails;
      }
      return tosses * (to - from);
    };
  }
}
