package org.tiltbench.validation.internal.faults;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/**
 * A particle driven round three sites, at rates that differ between them. Q counts its net hops.
 */
final class TinyRing implements MarkovSystem, Dynamics {
  /** By site and by kind of random word. */
  static final int[][] HOPS = {{0, 1, -1}, {1, 0, -1}, {-1, 1, 0}};

  @Override
  public Walkers walkers(int count) {
    return new Coordinates(1, count);
  }

  /** Not the stationary law, which the moves must do without. */
  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    ((Coordinates) walkers).values()[from] = random.nextInt(3);
    return 1;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    return (walkers, from, to, increments) -> {
      double[] sites = ((Coordinates) walkers).values();
      int hop = HOPS[(int) sites[from]][Outcomes.kindOf(random.nextLong())];
      sites[from] = (sites[from] + hop + 3) % 3;
      increments.current()[from] = hop;
      return 1;
    };
  }

  @Override
  public double moveRate() {
    return 1;
  }

  @Override
  public double startCost() {
    return 1;
  }

  @Override
  public boolean startsExactly() {
    return false;
  }

  @Override
  public Dynamics natural() {
    return this;
  }

  @Override
  public Dynamics tilted(double lambda) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean discreteClock() {
    return true;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public double relaxationTime() {
    return 2;
  }
}
