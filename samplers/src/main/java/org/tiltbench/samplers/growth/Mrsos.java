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
    Require.within("width", width, 2, 10_000);
    Require.within("coupling", coupling, -50, 50);
    Require.within("mu", mu, -50, 50);
    Require.within("bin", bin, 1e-12, 1e12);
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

  @Override
  public boolean startsExactly() {
    return true;
  }

  @Override
  public boolean stationary() {
    return false;
  }

  @Override
  public Dynamics natural() {
    return tilted(0);
  }

  @Override
  public Dynamics tilted(double lambda) {
    return new GrowthAttempts(this, lambda);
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
