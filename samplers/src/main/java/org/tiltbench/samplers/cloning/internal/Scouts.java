package org.tiltbench.samplers.cloning.internal;

import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.markov.Dispersible;

/**
 * A small population from dispersed starts, beside the one from the stationary start. A phase that
 * is seldom entered may grow faster under the tilt, and only walkers that begin in it can show
 * that.
 */
record Scouts(Evolution evolution, long moves) {
  private static final int SHARE = 8;
  private static final int FEWEST_WALKERS = 32;

  static Scouts run(Dispersible system, CloningPlan plan, CloningChoices settings, Run run) {
    CloningPlan small =
        plan.withWalkers(
            Math.min(plan.walkers(), Math.max(FEWEST_WALKERS, plan.walkers() / SHARE)));
    Evolution evolution = Evolution.watched(small, settings);
    return new Scouts(
        evolution,
        evolution.run(system, system::disperse, run.seed().child("scouts"), run.workers()));
  }

  /**
   * Over the second half of the run, since an extreme start may take long to wear off. Fewer
   * walkers grow more slowly, so only faster growth counts.
   */
  boolean outgrow(Evolution other) {
    Mean own = evolution.growth().late();
    Mean theirs = other.growth().perStep();
    return own.value() > theirs.value() && own.differsFrom(theirs);
  }
}
