package org.tiltbench.samplers.guided;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.internal.SystemView;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Foresight;

/** A system as cloning sees it when its paths already look ahead to the end of a finite time. */
record SteeredSystem(MarkovSystem system, Foresight.Steered steered, double time)
    implements SystemView {
  private static final int FEWEST_SELECTIONS = 8;

  /** Of the log weights, between two selections. */
  private static final double LARGEST_VARIANCE = 0.25;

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
    return steered.dynamics();
  }

  @Override
  public double selectionInterval() {
    return Clocks.nearest(
        system, time / Math.max(FEWEST_SELECTIONS, steered.logWeightVariance() / LARGEST_VARIANCE));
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
