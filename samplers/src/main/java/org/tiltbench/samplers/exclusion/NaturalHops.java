package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;

/** The unchanged dynamics. Only the number of attempts matters, not their times. */
record NaturalHops(Attempts attempts) implements Dynamics {
  @Override
  public double moveRate() {
    return attempts.totalRate();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    return new Kernel(attempts, attempts.totalRate() * interval, random);
  }

  private static final class Kernel extends Superposition {
    /** PoissonSampler takes means up to 2^30, so longer intervals go in rounds. */
    private static final double LARGEST_MEAN = 1e9;

    private final Attempts attempts;
    private final double meanAttempts;
    private final UniformRandomProvider random;
    private @Nullable DiscreteSampler ticksOfRound;
    private int clockedWalkers;

    Kernel(Attempts attempts, double meanAttempts, UniformRandomProvider random) {
      this.attempts = attempts;
      this.meanAttempts = meanAttempts;
      this.random = random;
    }

    @Override
    long tick(Lattices lattices, int first, int count, Increments increments) {
      long rounds = (long) Math.ceil(meanAttempts * count / LARGEST_MEAN);
      if (ticksOfRound == null || clockedWalkers != count) {
        ticksOfRound = PoissonSampler.of(random, meanAttempts * count / rounds);
        clockedWalkers = count;
      }
      Arrays.fill(increments.current(), first, first + count, 0);
      Arrays.fill(increments.logLikelihoodRatio(), first, first + count, 0);
      long moves = 0;
      for (long round = 0; round < rounds; round++) {
        int ticks = ticksOfRound.sample();
        hop(lattices, first, count, ticks, increments.current());
        moves += ticks;
      }
      return moves;
    }

    private void hop(Lattices lattices, int first, int count, int ticks, double[] current) {
      byte[] bytes = lattices.bytes;
      int stride = lattices.stride;
      for (int tick = 0; tick < ticks; tick++) {
        long lot = lot(random.nextLong(), count);
        int walker = first + wholePart(lot);
        current[walker] += attempts.apply(attempts.choose(fraction(lot)), bytes, walker * stride);
      }
    }
  }
}
