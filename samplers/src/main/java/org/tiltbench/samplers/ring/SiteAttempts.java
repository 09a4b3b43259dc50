package org.tiltbench.samplers.ring;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/**
 * The natural dynamics as attempts on uniformly chosen sites. Two rings that share the attempts
 * grow more alike, where skipping from hop to hop would scramble them.
 */
record SiteAttempts(int sites, Clock clock) implements Dynamics {
  @Override
  public double moveRate() {
    return clock == Clock.DISCRETE ? 1 : sites;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    boolean discrete = clock == Clock.DISCRETE;
    return (walkers, from, to, increments) -> {
      Rings rings = (Rings) walkers;
      long moves = 0;
      for (int walker = from; walker < to; walker++) {
        double left = interval * moveRate();
        int hops = 0;
        while ((left -= discrete ? 1 : exponential.sample()) >= 0) {
          hops += rings.attempt(walker, random.nextInt(sites));
          moves++;
        }
        increments.current()[walker] = hops;
        increments.logLikelihoodRatio()[walker] = 0;
      }
      return moves;
    };
  }
}
