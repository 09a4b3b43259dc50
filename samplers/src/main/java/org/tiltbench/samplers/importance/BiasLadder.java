package org.tiltbench.samplers.importance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Foresight;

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

  /** Of the work, the most that one rung may spend on looking ahead. */
  private static final double FORESIGHT_SHARE = 0.02;

  /** In the sum of their widths: a wider gap between two rungs hides a change of phase. */
  private static final double WIDEST_GAP = 2;

  private static final int MOST_BISECTIONS = 8;

  private final MarkovSystem system;
  private final double time;
  private final Run run;
  private final boolean learns;
  private final List<Pilot> rungs = new ArrayList<>();
  private final Map<Pilot, Double> steeredTilts = new HashMap<>();
  private final Set<Pilot> bridges = new HashSet<>();
  private long moves;

  /**
   * Downwards and upwards: the Q beyond which the tilt that leads there may have no mean weight.
   */
  private final double[] tame = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};

  BiasLadder(MarkovSystem system, double time, Goal goal, Run run) {
    this.system = system;
    this.time = time;
    this.run = run;
    learns = Foresight.leastWork(system, 1 / system.bin(), time) > 0;
    // Where biases are learned, natural paths are far the cheapest, and it pays to know how far
    // they go.
    Pilot natural =
        new Pilot(
            new Paths(system, system.natural(), time), run.seed(), run.work() * (learns ? 40 : 1));
    moves = natural.moves();
    rungs.add(natural);
    steeredTilts.put(natural, 0.0);
    climb(natural, goal, -1);
    climb(natural, goal, +1);
  }

  List<Pilot> rungs() {
    return rungs;
  }

  /** Shares of the runs that give the bins of every rung about the same error. */
  ToDoubleFunction<Pilot> shares() {
    double usualWidth =
        StatUtils.percentile(rungs.stream().mapToDouble(Pilot::width).toArray(), 50);
    // A rung that is far wider than the rest holds two phases, and few of its paths fall between.
    ToDoubleFunction<Pilot> even =
        rung ->
            Math.exp(Math.min(rung.residualVariance(), LARGEST_LOG_SHARE))
                * (bridges.contains(rung)
                    ? Math.max(1, Math.pow(rung.width() / usualWidth, 2))
                    : 1);
    // Learned paths differ in price, and natural ones cost far less. So there it is the work that
    // is shared.
    ToDoubleFunction<Pilot> price = rung -> learns ? rung.paths().cost() : 1;
    double natural = Math.max(1, NATURAL_SHARE * rungs.stream().mapToDouble(even).sum());
    return rung ->
        (rung.equals(rungs.get(0)) ? natural : even.applyAsDouble(rung))
            / price.applyAsDouble(rung);
  }

  /** The tilt of each rung whose paths follow the tilted law itself. */
  Map<Pilot, Double> steeredTilts() {
    return steeredTilts;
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
    double lastLambda = 0;
    double step = stepFrom(last);
    while (!goal.passedBy(last.mean(), last.logProbabilityBeyond(direction), direction)
        && !system.biasSaturated(lambda)) {
      lambda += direction * step;
      if (Math.abs(lambda) > Require.LARGEST_TILT) {
        return;
      }
      Pilot next = piloted(lambda, affordable);
      if (next == null) {
        return;
      }
      int side = (direction + 1) / 2;
      if (Double.isInfinite(tame[side])
          && (system.mayDiverge(lambda) || system.biasSaturated(lambda))) {
        tame[side] = last.mean();
      }
      // Near a bound of Q, or while the rates are still tiny, a step may change nothing.
      if (direction * (next.mean() - last.mean()) > last.width() / 2) {
        rungs.add(next);
        if (next.width() > 2 * last.width() && steeredTilts.containsKey(next)) {
          bridges.add(next);
        }
        bridge(last, lastLambda, next, lambda, affordable);
        last = next;
        lastLambda = lambda;
        step = stepFrom(last);
      }
    }
  }

  /** Null if that would take the moves past what is affordable. */
  private @Nullable Pilot piloted(double lambda, double affordable) {
    Optional<Foresight.Steered> steered =
        Foresight.of(
            system,
            lambda,
            time,
            (learns ? Foresight.SHARE_OF_RUNG : FORESIGHT_SHARE) * run.work());
    moves += steered.map(Foresight.Steered::moves).orElse(0L);
    Paths paths =
        new Paths(
            system,
            steered.map(Foresight.Steered::dynamics).orElseGet(() -> system.biased(lambda)),
            time);
    if (moves + RunSizes.BATCHES * paths.cost() > affordable) {
      return null;
    }
    Pilot pilot = new Pilot(paths, run.seed().atTilt(lambda), run.work());
    moves += pilot.moves();
    steered.ifPresent(unused -> steeredTilts.put(pilot, lambda));
    return pilot;
  }

  /** Looks for the tilt at which two phases coexist, since only its paths lie between them. */
  private void bridge(Pilot inner, double from, Pilot outer, double to, double affordable) {
    for (int i = 0;
        i < MOST_BISECTIONS
            && Math.abs(outer.mean() - inner.mean()) > WIDEST_GAP * (inner.width() + outer.width());
        i++) {
      double lambda = (from + to) / 2;
      Pilot middle = piloted(lambda, affordable);
      if (middle == null) {
        return;
      }
      rungs.add(middle);
      bridges.add(middle);
      if (Math.abs(middle.mean() - inner.mean()) < Math.abs(outer.mean() - middle.mean())) {
        inner = middle;
        from = lambda;
      } else {
        outer = middle;
        to = lambda;
      }
    }
  }

  /** In the tilted ensemble the mean of Q moves by its variance for each unit of λ. */
  private double stepFrom(Pilot rung) {
    return Math.min(LONGEST_STEP / system.bin(), SPACING / rung.width());
  }
}
