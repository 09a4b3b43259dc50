package org.tiltbench.samplers.growth;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * Every outcome of an attempt, at every column, times exp(λΔQ) and normalised: Giardinà, Kurchan
 * and Peliti's eq. 10. There are four kinds of outcome, each with one ΔQ, so a kind is drawn first
 * and then its column.
 *
 * @param onSpins whether the tilt is on M, even if Q is m
 */
record TiltedGrowth(Mrsos model, GrowthRule rule, double lambda, boolean onSpins)
    implements Dynamics {
  /** What each kind adds to M and to N: an up or a down spin is added, or one is removed. */
  private static final int[] MAGNETISATION = {1, -1, -1, 1};

  private static final int[] SPINS = {1, 1, -1, -1};

  /** Chances are whole numbers of this unit, so that their running totals never drift. */
  private static final double CERTAIN = 0x1p52;

  @Override
  public double moveRate() {
    return model.width();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    return new Kernel(Math.round(interval) * model.width(), random);
  }

  private final class Kernel implements Propagator {
    private final long attempts;
    private final UniformRandomProvider random;
    private final int width = model.width();
    private final long[][] chances = new long[SPINS.length][width];
    private final long[] totals = new long[SPINS.length];
    private final double[] tilts = new double[SPINS.length];

    /** The running sum of the kinds' tilted chances. */
    private final double[] cumulative = new double[SPINS.length];

    Kernel(long attempts, UniformRandomProvider random) {
      this.attempts = attempts;
      this.random = random;
      Arrays.setAll(tilts, kind -> Math.exp(lambda * MAGNETISATION[kind]));
    }

    @Override
    public long advance(Walkers walkers, int from, int to, Increments increments) {
      for (int walker = from; walker < to; walker++) {
        Deposit deposit = ((Deposits) walkers).of(walker);
        double before = model.observe(deposit, 0, 0);
        long magnetisation = deposit.magnetisation();
        double logNorm = grow(deposit);
        double current = model.observe(deposit, 0, 0) - before;
        increments.current()[walker] = current;
        increments.logLikelihoodRatio()[walker] =
            logNorm
                - lambda * (onSpins ? (double) (deposit.magnetisation() - magnetisation) : current);
      }
      return attempts * (to - from);
    }

    /** Gives the summed logarithms of the normalisations. */
    private double grow(Deposit deposit) {
      for (int column = 0; column < width; column++) {
        survey(deposit, column);
      }
      double logNorm = 0;
      double product = 1;
      double norm = normalise(deposit);
      for (long i = 0; i < attempts; i++) {
        product *= norm;
        if (product > 1e100 || product < 1e-100) {
          logNorm += Math.log(product);
          product = 1;
        }
        double u = random.nextDouble() * norm;
        if (u < cumulative[SPINS.length - 1]) {
          int kind = 0;
          while (u >= cumulative[kind]) {
            kind++;
          }
          change(deposit, kind);
          norm = normalise(deposit);
        }
      }
      return logNorm + Math.log(product);
    }

    private double normalise(Deposit deposit) {
      double stay = 1;
      double sum = 0;
      for (int kind = 0; kind < SPINS.length; kind++) {
        if (!onSpins) {
          double after = model.observe(deposit, MAGNETISATION[kind], SPINS[kind]);
          tilts[kind] = Math.exp(lambda * (after - model.observe(deposit, 0, 0)));
        }
        double chance = totals[kind] / (CERTAIN * width);
        stay -= chance;
        sum += chance * tilts[kind];
        cumulative[kind] = sum;
      }
      return sum + Math.max(0, stay);
    }

    private void change(Deposit deposit, int kind) {
      int column = -1;
      for (long left = random.nextLong(totals[kind]); left >= 0; left -= chances[kind][column]) {
        column++;
      }
      if (SPINS[kind] > 0) {
        deposit.add(column, MAGNETISATION[kind]);
      } else {
        deposit.remove(column);
      }
      survey(deposit, deposit.leftOf(column));
      survey(deposit, column);
      survey(deposit, deposit.rightOf(column));
    }

    private void survey(Deposit deposit, int column) {
      double removal = rule.removal(deposit, column);
      boolean up = deposit.top(column) > 0;
      set(0, column, rule.addition(deposit, column, 1));
      set(1, column, rule.addition(deposit, column, -1));
      set(2, column, up ? removal : 0);
      set(3, column, up ? 0 : removal);
    }

    private void set(int kind, int column, double chance) {
      long units = (long) (chance * CERTAIN);
      totals[kind] += units - chances[kind][column];
      chances[kind][column] = units;
    }
  }
}
