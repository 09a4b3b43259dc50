package org.tiltbench.samplers.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;

/** Finds biases whose paths overlap and together cover a goal, by stepping λ out from zero. */
final class BiasLadder {
  /** Standard deviations of Q between neighbouring rungs. */
  private static final double SPACING = 1.25;

  /** Where Q hardly fluctuates, its width says little about how far λ times a bin can safely go. */
  private static final double LONGEST_STEP = 1;

  /** A noisier rung gets more runs, up to exp of this many times as many. */
  private static final double LARGEST_LOG_SHARE = 4.5;

  /** Natural paths have no heavy weights, so they get enough runs to cover the bulk alone. */
  private static final double NATURAL_SHARE = 0.15;

  private final MarkovSystem system;
  private final double time;
  private final Run run;
  private final List<Pilot> rungs = new ArrayList<>();
  private long moves;

  /**
   * Downwards and upwards: the Q beyond which the tilt that leads there may have no mean weight.
   */
  private final double[] tame = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};

  BiasLadder(MarkovSystem system, double time, Goal goal, Run run) {
    this.system = system;
    this.time = time;
    this.run = run;
    Pilot natural = new Pilot(new Paths(system, system.natural(), time), run.seed(), run.work());
    moves = natural.moves();
    rungs.add(natural);
    climb(natural, goal, -1);
    climb(natural, goal, +1);
  }

  List<Pilot> rungs() {
    return rungs;
  }

  /** Shares of the runs that give the bins of every rung about the same error. */
  ToDoubleFunction<Pilot> shares() {
    ToDoubleFunction<Pilot> even =
        rung -> Math.exp(Math.min(rung.residualVariance(), LARGEST_LOG_SHARE));
    double natural = Math.max(1, NATURAL_SHARE * rungs.stream().mapToDouble(even).sum());
    return rung -> rung.equals(rungs.get(0)) ? natural : even.applyAsDouble(rung);
  }

  /** The values of Q that are reached by tilts whose weights are tame. */
  Reach tame() {
    return new Reach(tame[0], tame[1]);
  }

  long moves() {
    return moves;
  }

  /** Stops at the goal, or when this side has taken a quarter of the work. */
  private void climb(Pilot natural, Goal goal, int direction) {
    double affordable = moves + run.work() / 4;
    Pilot last = natural;
    double lambda = 0;
    double step = stepFrom(last);
    while (!goal.passedBy(last.mean(), last.logProbabilityBeyond(direction), direction)
        && !system.biasSaturated(lambda)) {
      lambda += direction * step;
      if (Math.abs(lambda) > Require.LARGEST_TILT) {
        return;
      }
      Paths paths = new Paths(system, system.biased(lambda), time);
      if (moves + RunSizes.BATCHES * paths.cost() > affordable) {
        return;
      }
      Pilot next = new Pilot(paths, run.seed().atTilt(lambda), run.work());
      moves += next.moves();
      int side = (direction + 1) / 2;
      if (Double.isInfinite(tame[side])
          && (system.mayDiverge(lambda) || system.biasSaturated(lambda))) {
        tame[side] = last.mean();
      }
      // Near a bound of Q, or while the rates are still tiny, a step may change nothing.
      if (direction * (next.mean() - last.mean()) > last.width() / 2) {
        rungs.add(next);
        last = next;
        step = stepFrom(last);
      }
    }
  }

  /** In the tilted ensemble the mean of Q moves by its variance for each unit of λ. */
  private double stepFrom(Pilot rung) {
    return Math.min(LONGEST_STEP / system.bin(), SPACING / rung.width());
  }
}
