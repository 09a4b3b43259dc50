package org.tiltbench.samplers.cloning.internal;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Frontier;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;

/** One population run from start to end, and what was watched on the way. */
final class Evolution {
  /** With fewer effective walkers in a step, the heavy walkers that matter are mostly missing. */
  private static final double FEWEST_EFFECTIVE = 30;

  private static final double SMALLEST_EFFECTIVE_FRACTION = 0.05;

  /**
   * Over one short interval Q takes few values, so the furthest has a fair share even when sound.
   */
  private static final double LARGEST_FRONTIER_SHARE = 0.6;

  private static final int FRONTIER_LOOKS = 8;

  private final CloningPlan plan;
  private final Growth growth;
  private final @Nullable Genealogy genealogy;
  private final @Nullable AncestralPaths paths;
  private final long firstWatchedStep;
  private double summedEffectiveSize;
  private double leastEffectiveSize = Double.POSITIVE_INFINITY;
  private final DoubleSummaryStatistics frontierShares = new DoubleSummaryStatistics();

  private Evolution(CloningPlan plan, long watchedSteps, boolean keepPaths) {
    this.plan = plan;
    growth = new Growth(plan.steps() - plan.burnInSteps());
    genealogy = watchedSteps > 0 ? new Genealogy(plan.walkers(), watchedSteps) : null;
    paths = keepPaths ? new AncestralPaths() : null;
    firstWatchedStep = plan.steps() - watchedSteps;
  }

  /** Watches the growth alone. */
  static Evolution unwatched(CloningPlan plan) {
    return new Evolution(plan, 0, false);
  }

  /** Also watches the ancestry. */
  static Evolution watched(CloningPlan plan, CloningChoices settings) {
    long steps = Math.round(settings.window().orElse(plan.duration()) / plan.interval());
    return new Evolution(plan, Math.max(1, Math.min(plan.steps(), steps)), settings.paths());
  }

  /** Gives the moves that the run took. */
  long run(MarkovSystem system, Seed seed, Workers workers) {
    return run(system, system::start, seed, workers);
  }

  long run(MarkovSystem system, Population.Start start, Seed seed, Workers workers) {
    Population population = new Population(system, start, plan, null, seed, workers);
    long betweenLooks = Math.max(1, (plan.steps() - firstWatchedStep) / FRONTIER_LOOKS);
    for (long step = 0; step < plan.steps(); step++) {
      double logGrowth = population.step();
      if (step >= plan.burnInSteps()) {
        growth.add(logGrowth);
        summedEffectiveSize += population.effectiveSize();
        leastEffectiveSize = Math.min(leastEffectiveSize, population.effectiveSize());
      }
      if (genealogy != null && step >= firstWatchedStep) {
        genealogy.record(population.parents());
        if ((step - firstWatchedStep) % betweenLooks == betweenLooks - 1) {
          frontierShares.accept(frontierShare(system, population));
        }
      }
      if (paths != null) {
        paths.record(population);
      }
    }
    return population.moves();
  }

  private double frontierShare(MarkovSystem system, Population population) {
    Frontier frontier = new Frontier(system, plan.lambda());
    for (int i = 0; i < plan.walkers(); i++) {
      if (frontier.matters(population.currents()[i])) {
        frontier.see(population.currents()[i], Math.log(population.share(i)));
      }
    }
    return frontier.openShare(system.extremeIncrement(plan.lambda() > 0, plan.interval()), 0);
  }

  Mean psi() {
    return growth.perStep().dividedBy(plan.interval());
  }

  Growth growth() {
    return growth;
  }

  double effectiveSize() {
    return summedEffectiveSize / (plan.steps() - plan.burnInSteps());
  }

  /**
   * Whether a few walkers carried some one step, as they may the first or the last of a finite
   * time.
   */
  boolean collapsed() {
    return leastEffectiveSize < SMALLEST_EFFECTIVE_FRACTION * plan.walkers();
  }

  Diagnostics.Builder describe() {
    Diagnostics.Builder diagnostics =
        describe(plan, effectiveSize())
            .doubtIf(frontierShares.getAverage() > LARGEST_FRONTIER_SHARE, Doubts.UNEXPLORED);
    if (genealogy != null) {
      genealogy.describe(plan.interval(), diagnostics);
    }
    if (paths != null) {
      diagnostics.value("mid_time_current", paths.midTimeCurrent(plan.interval()));
    }
    return diagnostics;
  }

  /** A plan, and the mean effective size of its steps. */
  static Diagnostics.Builder describe(CloningPlan plan, double effective) {
    return Diagnostics.builder()
        .setting("dynamics", plan.motion().name().toLowerCase(Locale.ROOT))
        .setting("resampling", plan.resampling().name().toLowerCase(Locale.ROOT))
        .setting("walkers", plan.walkers())
        .setting("interval", Require.plain(plan.interval()))
        .value("walkers", plan.walkers())
        .value("ess", effective)
        .value("ess_fraction", effective / plan.walkers())
        .doubtIf(
            effective < Math.max(FEWEST_EFFECTIVE, SMALLEST_EFFECTIVE_FRACTION * plan.walkers()),
            "few walkers carry each step: use more walkers, a shorter interval or dynamics=tilted");
  }
}
