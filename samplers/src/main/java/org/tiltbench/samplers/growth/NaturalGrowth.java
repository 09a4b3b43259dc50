package org.tiltbench.samplers.growth;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/** Each outcome owns a fixed part of a uniform number, so deposits that share them stay alike. */
record NaturalGrowth(Mrsos model, GrowthRule rule) implements Dynamics {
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
        double before = model.observe(deposit, 0, 0);
        for (long i = 0; i < attempts; i++) {
          attempt(deposit, random.nextInt(model.width()), random.nextDouble());
        }
        increments.current()[walker] = model.observe(deposit, 0, 0) - before;
        increments.logLikelihoodRatio()[walker] = 0;
      }
      return attempts * (to - from);
    };
  }

  private void attempt(Deposit deposit, int column, double u) {
    if (u >= 0.5) {
      if (u - 0.5 < rule.removal(deposit, column)) {
        deposit.remove(column);
      }
    } else {
      int spin = u < 0.25 ? 1 : -1;
      if ((u < 0.25 ? u : u - 0.25) < rule.addition(deposit, column, spin)) {
        deposit.add(column, spin);
      }
    }
  }
}
