package org.tiltbench.samplers.growth;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;

/**
 * The multicomponent restricted solid-on-solid model of Ray, Chan and Limmer's eq. 43, grown from
 * an empty floor that is periodic in its width. Time counts sweeps of one attempt for each column.
 *
 * @param perSpin whether Q is m = M/N, which is zero while there are no spins, or M itself
 * @param bin the width of a histogram's bins
 */
public record Mrsos(int width, double coupling, double mu, boolean perSpin, double bin)
    implements MarkovSystem {
  public Mrsos {
    Require.within("width", width, 2, 1000);
    Require.within("coupling", coupling, -5, 5);
    Require.within("mu", mu, -10, 10);
    Require.bin(bin);
  }

  /** Q of a deposit, if its magnetisation and its number of spins changed by these. */
  double observe(Deposit deposit, int magnetisation, int spins) {
    double total = (double) (deposit.magnetisation() + magnetisation);
    return perSpin ? total / Math.max(1, deposit.spins() + spins) : total;
  }

  @Override
  public Walkers walkers(int count) {
    return new Deposits(width, count);
  }

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    for (int walker = from; walker < to; walker++) {
      ((Deposits) walkers).of(walker).clear();
    }
    return 0;
  }

  @Override
  public double startCost() {
    return 0;
  }

  /** Domains of one sign outlast any run. */
  @Override
  public boolean hasLimit() {
    return false;
  }

  @Override
  public boolean stationary() {
    return false;
  }

  @Override
  public Dynamics natural() {
    return new NaturalGrowth(this, new GrowthRule(coupling, mu));
  }

  @Override
  public Dynamics tilted(double lambda) {
    return lambda == 0
        ? natural()
        : new TiltedGrowth(this, new GrowthRule(coupling, mu), lambda, !perSpin);
  }

  /**
   * The first spins change m by far more than they matter in the end, so m gets a steady weak
   * field.
   */
  @Override
  public Dynamics biased(double lambda) {
    return perSpin
        ? new TiltedGrowth(this, new GrowthRule(coupling, mu), lambda / (2 * width), true)
        : tilted(lambda);
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    return (upwards ? 1 : -1) * (perSpin ? 1 : width * time);
  }

  @Override
  public boolean discreteClock() {
    return true;
  }

  @Override
  public int size() {
    return width;
  }

  /** About the time in which the surface roughens. Domains of one sign can last far longer. */
  @Override
  public double relaxationTime() {
    return width;
  }
}
