package org.tiltbench.samplers.guided.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.internal.CloningChoices;
import org.tiltbench.samplers.cloning.internal.CloningPlan;
import org.tiltbench.samplers.cloning.internal.CloningRun;
import org.tiltbench.samplers.cloning.internal.Population;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.windows.internal.Autocorrelation;

/**
 * Shares the work of a large system between walkers and duration. If a walker's log weight gains
 * the variance D in unit time, N walkers over a time T leave a bias of D/2N and an error of
 * √(D/NT). The natural relaxation time may ask for so long a T that the bias outweighs the error.
 *
 * @param moves what the pilot took that measured D
 */
public record Balance(CloningChoices choices, long moves) {
  /** A smaller run has no work to spare for a pilot. */
  private static final double FEWEST_WALKER_STEPS = 1e5;

  private static final double PILOT_SHARE = 0.08;
  private static final int PILOT_WALKERS = 64;

  /** The least duration, in correlation times of the growth rate. */
  private static final double MEMORIES = 60;

  public static Balance of(CloningChoices given, GuidedSystem system, double lambda, Run run) {
    CloningPlan plan = new CloningRun(given).plan(system, lambda, run.work());
    double total = plan.walkers() * plan.duration();
    double mostVariance = 2 * system.survey().variance() * system.relaxationTime();
    long steps = (long) (PILOT_SHARE * total / plan.interval() / PILOT_WALKERS);
    if (given.duration().isPresent()
        || given.walkers().isPresent()
        || total / plan.interval() < FEWEST_WALKER_STEPS
        || plan.duration() * plan.duration() * mostVariance < total) {
      return new Balance(given, 0);
    }
    Population pilot =
        new Population(
            system,
            new CloningPlan(
                lambda,
                Motion.TILTED,
                plan.resampling(),
                PILOT_WALKERS,
                1,
                plan.interval(),
                steps,
                0),
            run.seed().child("balance").atTilt(lambda),
            run.workers());
    double[] growth = new double[(int) Math.min(steps, 20_000)];
    Arrays.setAll(growth, step -> pilot.step());
    double[] late = Arrays.copyOfRange(growth, growth.length / 5, growth.length);
    double memory = Autocorrelation.of(late).time();
    double variance = PILOT_WALKERS * StatUtils.variance(late) * memory / plan.interval();
    double duration =
        Math.max(Math.sqrt(total / variance) / 2, MEMORIES * memory * plan.interval());
    return new Balance(
        duration < plan.duration() ? given.lasting(Clocks.nearest(system, duration)) : given,
        pilot.moves());
  }
}
