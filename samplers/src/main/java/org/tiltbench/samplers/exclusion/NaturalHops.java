package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/** The unchanged dynamics. Only the number of attempts matters, not their times. */
record NaturalHops(AttemptTable table) implements Dynamics {
  @Override
  public double moveRate() {
    return table.totalRate();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    return new Kernel(table, table.totalRate() * interval, random);
  }

  private static final class Kernel extends Superposition {
    /** PoissonSampler takes means up to 2^30, so a larger one is a sum of several draws. */
    private static final double LARGEST_MEAN = 1e9;

    private final UniformRandomProvider random;
    private final double meanOfWalker;

    /** By the logarithm of the number of walkers on the clock, made when first needed. */
    private final DiscreteSampler[] poisson = new DiscreteSampler[AttemptTable.SPARE_BITS + 1];

    private long ticksLeft;

    Kernel(AttemptTable table, double meanOfWalker, UniformRandomProvider random) {
      super(table, random);
      this.random = random;
      this.meanOfWalker = meanOfWalker;
    }

    @Override
    void wind(Lattices lattices, int first, int count, double[] logRatio) {
      Arrays.fill(logRatio, first, first + count, 0);
      double terms = Math.ceil(meanOfWalker * count / LARGEST_MEAN);
      int size = Integer.numberOfTrailingZeros(count);
      if (poisson[size] == null) {
        poisson[size] = PoissonSampler.of(random, meanOfWalker * count / terms);
      }
      for (long term = 0; term < terms; term++) {
        ticksLeft += poisson[size].sample();
      }
    }

    @Override
    int nextBatch() {
      int ticks = (int) Math.min(Batch.SIZE, ticksLeft);
      ticksLeft -= ticks;
      return ticks;
    }

    @Override
    void weigh(Batch made, int ticks, int first, int count, double[] logRatio) {
      // The ratio of the natural dynamics to itself stays one.

    }
  }
}
