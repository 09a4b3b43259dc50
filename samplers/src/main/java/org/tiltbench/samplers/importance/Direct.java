package org.tiltbench.samplers.importance;

import java.util.OptionalDouble;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;

/** Runs of the unchanged dynamics: the method that every other one must beat. */
public final class Direct extends IndependentRuns {
  public Direct(RunSizes sizes) {
    super(sizes);
  }

  @Override
  Chosen<Dynamics> dynamics(
      MarkovSystem system, double lambda, OptionalDouble time, boolean endOnly, Run run) {
    return new Chosen<>(system.natural(), 0);
  }

  @Override
  Chosen<Mixture> mixture(MarkovSystem system, double time, Goal goal, Run run) {
    return new Chosen<>(
        Mixture.single(new Paths(system, system.natural(), time), sizes, run.work()), 0);
  }
}
