package org.tiltbench.samplers.cloning.internal;

import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;

/**
 * The sizes of one cloning run, with nothing left open. They depend on no random number.
 *
 * @param steps intervals that each population runs for
 * @param burnInSteps the first of those, left out of the estimate
 */
public record CloningPlan(
    double lambda,
    Motion motion,
    Resampling resampling,
    int walkers,
    int populations,
    double interval,
    long steps,
    long burnInSteps) {

  public double duration() {
    return steps * interval;
  }

  public double burnIn() {
    return burnInSteps * interval;
  }

  CloningPlan withWalkers(int count) {
    return new CloningPlan(
        lambda, motion, resampling, count, populations, interval, steps, burnInSteps);
  }
}
