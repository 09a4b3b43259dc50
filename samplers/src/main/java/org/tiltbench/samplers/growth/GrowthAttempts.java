package org.tiltbench.samplers.growth;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/**
 * An attempt picks a column, and proposes with equal odds to add a spin of random sign or to remove
 * the top one. Metropolis's rule accepts it. A tilt multiplies each outcome at that column by
 * exp(λΔQ) and normalises them; the choice of the column stays uniform.
 */
final class GrowthAttempts implements Dynamics {
  /** A site at the surface has at most three neighbours. */
  private static final int MOST_ALIGNED = 3;

  private final Mrsos model;
  private final double lambda;
  private final double tiltOfUp;
  private final double tiltOfDown;

  /** The chance of each outcome, by its spin times the field on it. */
  private final double[] adding = new double[2 * MOST_ALIGNED + 1];

  private final double[] removing = new double[2 * MOST_ALIGNED + 1];

  GrowthAttempts(Mrsos model, double lambda) {
    this.model = model;
    this.lambda = lambda;
    tiltOfUp = Math.exp(lambda);
    tiltOfDown = Math.exp(-lambda);
    for (int i = 0; i < adding.length; i++) {
      double binding = model.coupling() * (i - MOST_ALIGNED) + model.mu();
      adding[i] = Math.min(1, Math.exp(binding)) / 4;
      removing[i] = Math.min(1, Math.exp(-binding)) / 2;
    }
  }

  @Override
  public double moveRate() {
    return model.width();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    long attempts = Math.round(interval) * model.width();
    return (walkers, from, to, increments) -> {
      for (int walker = from; walker < to; walker++) {
        Deposit deposit = ((Deposits) walkers).of(walker);
        double before = observe(deposit.magnetisation(), deposit.spins());
        double logNorm =
            lambda == 0 ? grow(deposit, attempts, random) : growTilted(deposit, attempts, random);
        double current = observe(deposit.magnetisation(), deposit.spins()) - before;
        increments.current()[walker] = current;
        increments.logLikelihoodRatio()[walker] = logNorm - lambda * current;
      }
      return attempts * (to - from);
    };
  }

  private double observe(long magnetisation, long spins) {
    return model.perSpin() ? (double) magnetisation / Math.max(1, spins) : (double) magnetisation;
  }

  /** Each outcome owns a fixed part of the uniform number, so deposits that share it stay alike. */
  private double grow(Deposit deposit, long attempts, UniformRandomProvider random) {
    for (long i = 0; i < attempts; i++) {
      int column = random.nextInt(model.width());
      double u = random.nextDouble();
      if (u >= 0.5) {
        if (u - 0.5 < removal(deposit, column)) {
          deposit.remove(column);
        }
      } else if (deposit.canAdd(column)) {
        int spin = u < 0.25 ? 1 : -1;
        if ((u < 0.25 ? u : u - 0.25) < adding[MOST_ALIGNED + spin * deposit.field(column, 0)]) {
          deposit.add(column, spin);
        }
      }
    }
    return 0;
  }

  /** Gives the summed logarithms of the normalisations. */
  private double growTilted(Deposit deposit, long attempts, UniformRandomProvider random) {
    double logNorm = 0;
    double product = 1;
    for (long i = 0; i < attempts; i++) {
      int column = random.nextInt(model.width());
      boolean open = deposit.canAdd(column);
      int field = open ? deposit.field(column, 0) : 0;
      double up = open ? adding[MOST_ALIGNED + field] : 0;
      double down = open ? adding[MOST_ALIGNED - field] : 0;
      double off = removal(deposit, column);
      double stay = Math.max(0, 1 - up - down - off);
      if (open) {
        up *= tilt(deposit, 1, 1);
        down *= tilt(deposit, -1, 1);
      }
      if (off > 0) {
        off *= tilt(deposit, -deposit.top(column), -1);
      }
      double norm = up + down + off + stay;
      double u = random.nextDouble() * norm;
      if (u < up + down) {
        deposit.add(column, u < up ? 1 : -1);
      } else if (u < up + down + off) {
        deposit.remove(column);
      }
      product *= norm;
      if (product > 1e100 || product < 1e-100) {
        logNorm += Math.log(product);
        product = 1;
      }
    }
    return logNorm + Math.log(product);
  }

  private double removal(Deposit deposit, int column) {
    return deposit.canRemove(column)
        ? removing[MOST_ALIGNED + deposit.top(column) * deposit.field(column, 1)]
        : 0;
  }

  /** exp(λΔQ) for these changes of M and N. */
  private double tilt(Deposit deposit, int magnetisation, int spins) {
    if (!model.perSpin()) {
      return magnetisation > 0 ? tiltOfUp : tiltOfDown;
    }
    double after = observe(deposit.magnetisation() + magnetisation, deposit.spins() + spins);
    return Math.exp(lambda * (after - observe(deposit.magnetisation(), deposit.spins())));
  }
}
