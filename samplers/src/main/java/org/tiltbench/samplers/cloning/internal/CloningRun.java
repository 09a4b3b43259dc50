package org.tiltbench.samplers.cloning.internal;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.cloning.Cloning;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.windows.Bias;
import org.tiltbench.samplers.windows.internal.Umbrella;
import org.tiltbench.samplers.windows.internal.Window;

/** Plans and runs {@link Cloning}. Guided cloning and the allowances read its plans. */
public final class CloningRun implements Sampler<MarkovSystem> {
  /** Relaxation times below which the burn-in and the batches are too short to trust. */
  public static final double SHORTEST_SOUND_DURATION = 10;

  /** In fewer steps, error bars are so wide that any two starts agree. */
  public static final int FEWEST_MIXING_STEPS = 90;

  /** Above this variance of ln Z, rare populations that were not drawn carry its mean. */
  static final double LARGEST_LOG_VARIANCE = 1;

  static final String FEW_POPULATIONS = "a few populations carry the estimate: use more walkers";

  /** With a larger effective share, a tail of the weights does not show at this population. */
  private static final double EVEN_WEIGHTS = 0.75;

  private static final String IMPOSSIBLE =
      "the estimate is below what the rates allow, so the walkers miss the paths that matter: use another sampler";

  private final CloningChoices settings;

  public CloningRun(CloningChoices settings) {
    this.settings = settings;
  }

  /** The run that {@link #estimate} would make for the limit ψ(λ). */
  public CloningPlan plan(MarkovSystem system, double lambda, double work) {
    return new CloningPlanner(system, settings, lambda, work).limit();
  }

  /** The run that {@link #estimate} would make for ψ_T(λ). */
  public CloningPlan plan(MarkovSystem system, double lambda, double time, double work) {
    return new CloningPlanner(system, settings, lambda, work).finiteTime(time);
  }

  @Override
  public List<Estimate> estimate(MarkovSystem system, Question question, Run run) {
    // Every λ is planned before any is run, so that a refusal comes at once.
    if (question instanceof Question.Psi psi) {
      if (settings.windows().bias() != Bias.LINEAR) {
        throw new BadInputException("bias=harmonic is for a finite time: give one");
      }
      psi.lambdas().forEach(lambda -> plan(system, lambda, run.work()));
      return Finding.forEachTilt(psi.lambdas(), run, (lambda, own) -> limit(system, lambda, own));
    }
    if (question instanceof Question.FiniteTimePsi psi
        && settings.windows().bias() == Bias.LINEAR) {
      psi.lambdas().forEach(lambda -> plan(system, lambda, psi.time(), run.work()));
      return Finding.forEachTilt(
          psi.lambdas(), run, (lambda, own) -> finiteTime(system, lambda, psi.time(), own));
    }
    if (settings.populations().isPresent() || settings.paths()) {
      throw new BadInputException(
          "populations and paths are for psi under a linear bias, not for windows");
    }
    double time = question.time();
    Umbrella umbrella =
        new Umbrella(
            system,
            time,
            settings.windows(),
            seed -> new PopulationWindow(system, settings, time, Window.NATURAL, seed));
    return Finding.timed(run, own -> umbrella.answer(question, own));
  }

  private Finding limit(MarkovSystem system, double lambda, Run run) {
    CloningPlanner planner = new CloningPlanner(system, settings, lambda, run.work());
    CloningPlan plan = planner.limit();
    Starts starts = Starts.evolve(system, plan, settings, run);
    Mean psi = starts.best().psi();
    Growth growth = starts.best().growth();
    // Z is unbiased and nearly log-normal, so ln Z is low by half its variance.
    double bias = (plan.duration() - plan.burnIn()) * psi.stderr() * psi.stderr() / 2;
    double shortest = SHORTEST_SOUND_DURATION * planner.relaxationTime(plan.motion());
    Diagnostics.Builder diagnostics =
        Doubts.ofTilt(system, lambda, starts.describe())
            .setting("duration", Require.plain(plan.duration()))
            .value("population_bias", bias)
            .value("tau_growth", growth.memory() * plan.interval())
            .bias(bias)
            .doubtIf(
                system.mayDiverge(2 * lambda)
                    && starts.best().effectiveSize() < EVEN_WEIGHTS * plan.walkers(),
                Doubts.HEAVY_TAILS)
            .doubtIf(
                impossible(psi, bias, system.leastPsi(lambda, Double.POSITIVE_INFINITY)),
                IMPOSSIBLE)
            .doubtIf(
                (plan.duration() < shortest
                        && !(plan.steps() >= FEWEST_MIXING_STEPS && starts.mixed()))
                    || growth.remembers(),
                Doubts.TOO_SHORT)
            .doubtIf(
                growth.bursts(),
                "a few bursts of growth set the error bar, so rarer ones may be missing: use more work, or guided-cloning")
            .doubtIf(growth.drifts(), Doubts.DRIFTING);
    return new Finding(lambda, psi, starts.moves(), diagnostics.build());
  }

  private Finding finiteTime(MarkovSystem system, double lambda, double time, Run run) {
    CloningPlan plan = plan(system, lambda, time, run.work());
    Evolution first = Evolution.watched(plan, settings);
    double[] logGrowths = new double[plan.populations()];
    LongAdder moves = new LongAdder();
    run.workers()
        .forEach(
            plan.populations(),
            i -> {
              Evolution evolution = i == 0 ? first : Evolution.unwatched(plan);
              moves.add(evolution.run(system, run.seed().child(i), run.workers()));
              logGrowths[i] = evolution.growth().total();
            });
    Mean psi = Mean.ofLogs(logGrowths).dividedBy(time);
    Diagnostics.Builder diagnostics =
        Doubts.ofTilt(system, lambda, first.describe())
            .doubtIf(impossible(psi, 0, system.leastPsi(lambda, time)), IMPOSSIBLE)
            .setting("populations", plan.populations())
            .doubtIf(
                first.collapsed(),
                "a few walkers carry one step, so rarer states may be missing: use more walkers, or biased")
            .doubtIf(!system.startsExactly(), Doubts.INEXACT_START)
            .doubtIf(StatUtils.variance(logGrowths) > LARGEST_LOG_VARIANCE, FEW_POPULATIONS);
    return new Finding(lambda, psi, moves.sum(), diagnostics.build());
  }

  private static boolean impossible(Mean psi, double bias, double least) {
    return psi.value() + 2 * bias + 5 * psi.stderr() < least - 1e-9 * Math.abs(least);
  }
}
