package org.tiltbench.samplers.exclusion;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;

/**
 * Hops at changed rates w′, with the path's log likelihood ratio Σ ln(w/w′) + ∫ V(C_t) dt. The
 * integral starts as V(C_0) times the interval, and each hop corrects it for the time that is left.
 */
final class BiasedHops implements Dynamics {
  private final Attempts attempts;
  private final EscapeExcess excess;
  private final double[] logRateRatio;
  private final double[] excessChange;

  /** The changed rates must be zero exactly where the natural ones are. */
  BiasedHops(BondRates natural, BondRates changed, Current current) {
    attempts = new Attempts(changed, current, false);
    excess = new EscapeExcess(natural, changed);
    logRateRatio = new double[attempts.entries()];
    excessChange = new double[attempts.entries()];
    for (int entry = 0; entry < attempts.entries(); entry++) {
      if (attempts.direction(entry) != 0) {
        int bond = attempts.bondOfEntry(entry);
        int window = entry % Lattices.WINDOWS;
        logRateRatio[entry] =
            Math.log(natural.openRate(bond, window >> 1) / changed.openRate(bond, window >> 1));
        excessChange[entry] = excess.change(bond, window, attempts.flippedSites(entry));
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
    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;

    Kernel(double interval, UniformRandomProvider random) {
      this.interval = interval;
      this.random = random;
      exponential = ZigguratSampler.Exponential.of(random);
    }

    @Override
    long tick(Lattices lattices, int first, int count, Increments increments) {
      byte[] bytes = lattices.bytes;
      double[] current = increments.current();
      double[] logRatio = increments.logLikelihoodRatio();
      for (int walker = first; walker < first + count; walker++) {
        current[walker] = 0;
        logRatio[walker] = interval * excess.of(bytes, walker * lattices.stride);
      }
      double meanWait = 1 / (count * attempts.totalRate());
      long ticks = 0;
      double left = interval - meanWait * exponential.sample();
      for (; left > 0; left -= meanWait * exponential.sample(), ticks++) {
        long lot = lot(random.nextLong(), count);
        int walker = first + wholePart(lot);
        int attempt = attempts.choose(fraction(lot));
        int bond = attempts.bond(attempt);
        int address = walker * lattices.stride + (bond >> 3);
        int bits = Lattices.read(bytes, address);
        int entry = Attempts.entry(attempt, bond, bits);
        int outcome = attempts.outcome(entry);
        Lattices.write(bytes, address, bits ^ outcome);
        current[walker] += outcome >> 16;
        logRatio[walker] += logRateRatio[entry] + left * excessChange[entry];
      }
      return ticks;
    }
  }
}
