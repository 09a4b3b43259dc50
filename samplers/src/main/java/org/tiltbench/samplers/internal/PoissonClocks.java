package org.tiltbench.samplers.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** The ticks in one interval of a clock that a power of two of walkers share. */
public final class PoissonClocks {
  /** PoissonSampler takes means up to 2^30, so a larger one is a sum of several draws. */
  private static final double LARGEST_MEAN = 1e9;

  private final double meanOfWalker;
  private final UniformRandomProvider random;

  /** By the logarithm of the number of walkers, made when first needed. */
  private final DiscreteSampler[] poisson = new DiscreteSampler[Integer.SIZE];

  public PoissonClocks(double meanOfWalker, UniformRandomProvider random) {
    this.meanOfWalker = meanOfWalker;
    this.random = random;
  }

  public long ticks(int walkers) {
    double terms = Math.ceil(meanOfWalker * walkers / LARGEST_MEAN);
    int size = Integer.numberOfTrailingZeros(walkers);
    if (poisson[size] == null) {
      poisson[size] = PoissonSampler.of(random, meanOfWalker * walkers / terms);
    }
    long ticks = 0;
    for (long term = 0; term < terms; term++) {
      ticks += poisson[size].sample();
    }
    return ticks;
  }
}
