package org.tiltbench.samplers.ring;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/**
 * Hops tilted by λ, on either clock: Giardinà, Kurchan and Peliti's eqs. 17 and 18. Everything
 * depends on the number X of mobile particles alone. The kernel skips from hop to hop, because in a
 * jam nearly every attempt would fail.
 */
final class RingHops implements Dynamics {
  private final boolean discrete;
  private final double lambda;
  private final double moveRate;

  /**
   * By X: the scale of the exponential wait, which the discrete clock rounds up to a geometric one.
   */
  private final double[] meanWait;

  /** By X: the log weight gained in unit time, ln K or the excess escape rate. */
  private final double[] growth;

  RingHops(int sites, int particles, Clock clock, double lambda) {
    this.lambda = lambda;
    discrete = clock == Clock.DISCRETE;
    double tilt = Math.exp(lambda);
    meanWait = new double[Math.min(particles, sites - particles) + 1];
    growth = new double[meanWait.length];
    Arrays.setAll(meanWait, x -> 1 / (discrete ? Math.log1p(tilt * x / (sites - x)) : tilt * x));
    Arrays.setAll(
        growth,
        x -> discrete ? Math.log1p(Math.expm1(lambda) * x / sites) : Math.expm1(lambda) * x);
    double typical = (double) particles * (sites - particles) / (sites - 1);
    moveRate = tilt * typical / (discrete ? sites - typical + tilt * typical : 1);
  }

  @Override
  public double moveRate() {
    return moveRate;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    return (walkers, from, to, increments) -> {
      Rings rings = (Rings) walkers;
      long moves = 0;
      for (int walker = from; walker < to; walker++) {
        int mobile = rings.mobileCount(walker);
        long hops = 0;
        double logWeight = 0;
        double left = interval;
        for (double wait = wait(mobile, exponential);
            wait <= left;
            wait = wait(mobile, exponential)) {
          logWeight += wait * growth[mobile];
          left -= wait;
          mobile += rings.hop(walker, random.nextInt(mobile));
          hops++;
        }
        increments.current()[walker] = (double) hops;
        increments.logLikelihoodRatio()[walker] = logWeight + left * growth[mobile] - lambda * hops;
        // The last wait, which outlasts the interval, is a move too.
        moves += hops + 1;
      }
      return moves;
    };
  }

  private double wait(int mobile, ContinuousSampler exponential) {
    double wait = meanWait[mobile] * exponential.sample();
    return discrete ? Math.floor(wait) + 1 : wait;
  }
}
