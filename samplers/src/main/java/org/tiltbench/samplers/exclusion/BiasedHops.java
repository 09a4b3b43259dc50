package org.tiltbench.samplers.exclusion;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/**
 * Hops at changed rates w′, with the path's log likelihood ratio Σ ln(w/w′) + ∫ V(C_t) dt. The
 * integral starts as V(C_0) times the interval, and each hop corrects it for the time that is left.
 */
final class BiasedHops implements Dynamics {
  private final AttemptTable attempts;
  private final EscapeExcess excess;
  private final double[] logRateRatio;
  private final double[] excessChange;

  /** The changed rates must be zero exactly where the natural ones are. */
  BiasedHops(BondRates natural, BondRates changed, Current current) {
    attempts = new AttemptTable(Attempt.fewest(changed, current));
    excess = new EscapeExcess(natural, changed);
    logRateRatio = new double[attempts.entries()];
    excessChange = new double[attempts.entries()];
    for (int entry = 0; entry < attempts.entries(); entry++) {
      Attempt attempt = attempts.attemptOf(entry);
      int window = AttemptTable.windowOf(entry);
      if (attempt.direction(window) != 0) {
        int bond = attempt.bond();
        logRateRatio[entry] =
            Math.log(natural.openRate(bond, window >> 1) / changed.openRate(bond, window >> 1));
        excessChange[entry] = excess.change(bond, window, attempt.flipped(window));
      }
    }
  }

  @Override
  public double moveRate() {
    return attempts.totalRate();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    return new Kernel(interval, random);
  }

  private final class Kernel extends Superposition {
    private final double interval;
    private final ContinuousSampler exponential;
    private final double[] timesLeft = new double[Batch.SIZE];
    private double timeLeft;
    private double meanWait;

    Kernel(double interval, UniformRandomProvider random) {
      super(attempts, random);
      this.interval = interval;
      exponential = ZigguratSampler.Exponential.of(random);
    }

    @Override
    void wind(Lattices lattices, int first, int count, double[] logRatio) {
      excess.integrate(lattices, first, first + count, interval, logRatio);
      timeLeft = interval;
      meanWait = 1 / (count * attempts.totalRate());
    }

    @Override
    int nextBatch() {
      double left = timeLeft;
      for (int ticks = 0; ticks < Batch.SIZE; ticks++) {
        left -= meanWait * exponential.sample();
        if (left <= 0) {
          return ticks;
        }
        timesLeft[ticks] = left;
      }
      timeLeft = left;
      return Batch.SIZE;
    }

    @Override
    void weigh(Batch made, int ticks, int first, int count, double[] logRatio) {
      for (int i = 0; i < ticks; i++) {
        int walker = first + (made.draws[i] & (count - 1));
        int entry = made.entries[i];
        logRatio[walker] += logRateRatio[entry] + timesLeft[i] * excessChange[entry];
      }
    }
  }
}
