package org.tiltbench.samplers.guided;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.internal.SystemView;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;

/** A system as cloning sees it when its paths already look ahead to the end of a finite time. */
record SteeredSystem(MarkovSystem system, Dynamics steered, double time) implements SystemView {
  private static final int SELECTIONS = 8;

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    return system.start(walkers, from, to, random);
  }

  @Override
  public double startCost() {
    return system.startCost();
  }

  @Override
  public Dynamics natural() {
    return steered;
  }

  @Override
  public double selectionInterval() {
    return Clocks.nearest(system, time / SELECTIONS);
  }

  /**
   * The paths are already where the weight is, so their furthest Q says nothing of what is missing.
   */
  @Override
  public double extremeIncrement(boolean upwards, double interval) {
    return upwards ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  @Override
  public double relaxationTime() {
    return system.relaxationTime();
  }
}
