package org.tiltbench.samplers.cloning.internal;

import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Overheads;
import org.tiltbench.samplers.markov.internal.Relaxation;

/** Fills in the settings that were left open, and refuses a run that is past the limits. */
public final class CloningPlanner {
  public static final int MOST_POPULATIONS = 100_000;

  /** A tilted dynamics up to this much faster than the natural one is run whatever the work. */
  public static final double TOLERATED_SPEED_UP = 20;

  private static final double MOST_SITES_IN_POPULATION = 2e9;
  private static final double MOST_PATH_STEPS = 5e7;
  private static final int FEWEST_CHOSEN_WALKERS = 100;
  private static final int MOST_CHOSEN_WALKERS = 100_000;
  private static final int FEWEST_CHOSEN_POPULATIONS = 16;
  private static final int FEWEST_STEPS = 5;

  /** Relaxation times in a run: ten of burn-in, and a few for each batch of the error bar. */
  private static final double WANTED_DURATION = 50;

  /**
   * The bias grows with the size, so a large system gives up duration, down to this, for walkers.
   */
  private static final double SHORTEST_CHOSEN_DURATION = 12;

  private static final int WALKERS_FOR_EACH_SITE = 12;

  private final MarkovSystem system;
  private final CloningChoices settings;
  private final double lambda;
  private final double work;
  private final double naturalRate;
  private final double tiltedRate;
  private final double speedUp;

  CloningPlanner(MarkovSystem system, CloningChoices settings, double lambda, double work) {
    this.system = system;
    this.settings = settings;
    this.lambda = lambda;
    this.work = work;
    naturalRate = system.natural().moveRate();
    tiltedRate = system.tilted(lambda).moveRate();
    speedUp = Relaxation.speedUp(system, lambda);
    settings.interval().ifPresent(time -> Clocks.requireReadable(system, "interval", time));
  }

  /** The time over which the walkers forget their state. Tilted ones may move much faster. */
  double relaxationTime(Motion motion) {
    return system.relaxationTime() / (motion == Motion.TILTED ? speedUp : 1);
  }

  CloningPlan limit() {
    Require.limit(system);
    if (settings.populations().isPresent()) {
      throw new BadInputException("populations is for a finite time; for the limit use replicas");
    }
    Motion motion =
        motion(settings.duration().orElse(WANTED_DURATION * relaxationTime(Motion.TILTED)));
    double interval = interval(motion);
    double cost = costPerTime(motion, interval);
    double duration = settings.duration().orElse(chosenDuration(motion, interval, cost));
    if (settings.interval().isEmpty()) {
      interval = Clocks.nearest(system, Math.min(interval, duration / FEWEST_STEPS));
    }
    double steps = Math.rint(duration / interval);
    if (steps < FEWEST_STEPS) {
      throw new BadInputException("duration must be at least " + FEWEST_STEPS + " intervals");
    }
    int walkers =
        settings.walkers().orElse(chosenWalkers(work / (cost * duration + system.startCost())));
    return checked(
        new CloningPlan(
            lambda,
            motion,
            settings.resampling(),
            walkers,
            1,
            interval,
            (long) steps,
            (long) steps / 5));
  }

  CloningPlan finiteTime(double time) {
    Require.noDuration(settings.duration());
    Clocks.requireReadable(system, "time", time);
    Motion motion = motion(time);
    // The interval shrinks until a whole number of them fits the time.
    requireAffordable(time / interval(motion));
    double steps = (double) Clocks.intervals(system, time, interval(motion));
    double cost = costPerTime(motion, time / steps) * time + system.startCost();
    int walkers =
        settings
            .walkers()
            .orElse(
                chosenWalkers(
                    work / cost / settings.populations().orElse(FEWEST_CHOSEN_POPULATIONS)));
    double affordable = Math.min(MOST_POPULATIONS, work / (cost * walkers));
    int populations =
        settings.populations().orElse((int) Math.max(FEWEST_CHOSEN_POPULATIONS, affordable));
    return checked(
        new CloningPlan(
            lambda,
            motion,
            settings.resampling(),
            walkers,
            populations,
            time / steps,
            (long) steps,
            0));
  }

  /** Tilted walkers make up to exp(λ) times the moves, which may be more than the work allows. */
  private Motion motion(double duration) {
    if (settings.motion().isPresent()) {
      return settings.motion().get();
    }
    if (!system.steerable()) {
      return Motion.PLAIN;
    }
    double leastMoves = tiltedRate * duration * settings.walkers().orElse(FEWEST_CHOSEN_WALKERS);
    return leastMoves <= work || tiltedRate <= TOLERATED_SPEED_UP * naturalRate
        ? Motion.TILTED
        : Motion.PLAIN;
  }

  /** Short enough that the log weights of one step, which vary as √size, spread by about one. */
  private double interval(Motion motion) {
    if (system.selectionInterval() > 0) {
      return settings.interval().orElse(system.selectionInterval());
    }
    double rate = motion == Motion.TILTED ? tiltedRate : Math.min(tiltedRate, 10 * naturalRate);
    // Where the natural moves are mostly attempts that fail, an interval that is costly to begin
    // may last longer.
    boolean costly = motion == Motion.TILTED && Overheads.restartOf(system.tilted(lambda)) > 0;
    return settings
        .interval()
        .orElse(
            Clocks.nearest(
                system,
                1.5
                    * Math.sqrt(system.size())
                    / Math.max(
                        rate,
                        costly
                            ? Math.max(Math.sqrt(rate * naturalRate), naturalRate / 4)
                            : naturalRate)));
  }

  /** Moves for each walker and unit of time. A selection costs about as much as a move. */
  private double costPerTime(Motion motion, double interval) {
    boolean tilted = motion == Motion.TILTED;
    return Math.max(tilted ? tiltedRate : naturalRate, 1 / interval)
        + Overheads.restartOf(tilted ? system.tilted(lambda) : system.natural()) / interval;
  }

  /** Walkers come before duration, since the bias falls with them alone. */
  private double chosenDuration(Motion motion, double interval, double cost) {
    double shortest = work / (cost * settings.walkers().orElse(MOST_CHOSEN_WALKERS));
    double longest = work / (cost * settings.walkers().orElse(FEWEST_CHOSEN_WALKERS));
    double enough =
        work / (cost * settings.walkers().orElse(WALKERS_FOR_EACH_SITE * system.size()));
    double relaxations =
        Math.max(
            SHORTEST_CHOSEN_DURATION, Math.min(WANTED_DURATION, enough / relaxationTime(motion)));
    double wanted = Math.max(relaxations * relaxationTime(motion), 100 * interval);
    return Math.max(FEWEST_STEPS * interval, Math.max(shortest, Math.min(wanted, longest)));
  }

  private static int chosenWalkers(double affordable) {
    return (int) Math.max(FEWEST_CHOSEN_WALKERS, Math.min(MOST_CHOSEN_WALKERS, affordable));
  }

  private CloningPlan checked(CloningPlan plan) {
    double walkers = plan.walkers();
    Require.within(
        "walkers times the system's size", walkers * system.size(), 1, MOST_SITES_IN_POPULATION);
    requireAffordable(
        walkers
            * plan.populations()
            * plan.duration()
            * costPerTime(plan.motion(), plan.interval()));
    if (settings.paths()) {
      Require.within(
          "with paths, steps times walkers (at least 100)",
          Math.max(walkers, FEWEST_CHOSEN_WALKERS) * plan.steps(),
          1,
          MOST_PATH_STEPS);
    }
    return plan;
  }

  private static void requireAffordable(double moves) {
    Require.affordable(
        moves, "use fewer walkers, a shorter run, or dynamics=plain at a large lambda");
  }
}
