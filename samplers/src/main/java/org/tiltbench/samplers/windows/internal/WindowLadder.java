package org.tiltbench.samplers.windows.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.windows.Bias;
import org.tiltbench.samplers.windows.WindowSettings;

/** Steps windows out from the natural one, each by what a short run of the last one showed. */
final class WindowLadder {
  private static final int MOST_ON_A_SIDE = 100;

  /** In its standard deviations: how far beyond its mean a window still serves well. */
  private static final double COVERED = 0.7;

  /** Of one step of λ over the one before. */
  private static final double FASTEST_GROWTH = 1.3;

  /** The parts of the work that one short run, and all those of one side, may take. */
  private static final double GLIMPSE_SHARE = 1.0 / 200;

  private static final double SIDE_SHARE = 0.25;

  /** In natural standard deviations: the default harmonic window is then 1/√5 as wide. */
  private static final double STIFFNESS = 2;

  /** Windows in a row that may fail to move Q before it is taken to be at its bound. */
  private static final int MOST_STALLS = 4;

  /** The gaps between the harmonic windows that cross a valley. Each window is half a gap wide. */
  private static final int BRIDGE_SPANS = 8;

  /**
   * One window, ready to be sampled.
   *
   * @param logProbability roughly, of its mean Q under the natural dynamics
   */
  record Rung(Window window, Ensemble ensemble, Ensemble.Glimpse glimpse, double logProbability) {}

  private final Model system;
  private final double time;
  private final WindowSettings settings;
  private final Run run;
  private final Rung natural;

  /** The finest difference in Q that the ladder heeds. Wide bins of a real Q must not set it. */
  private final double grain;

  WindowLadder(Model system, double time, WindowSettings settings, Ensemble first, Run run) {
    this.system = system;
    this.time = time;
    this.settings = settings;
    this.run = run;
    natural =
        new Rung(
            Window.NATURAL, first, first.explore(GLIMPSE_SHARE * run.work(), run.workers()), 0);
    double spread = natural.glimpse().width();
    grain =
        system.continuous() && spread > 0
            ? Math.max(1e-12, Math.min(system.bin(), spread / 4))
            : system.bin();
  }

  Bins grain() {
    return new Bins(grain);
  }

  /** Windows from zero out to both ends of a range of λ. */
  List<Rung> acrossTilts(Reach tilts) {
    // A harmonic window is narrower than the tilted law, whose far flank must be covered too.
    double margin = settings.bias() == Bias.HARMONIC ? 2.5 / width(natural) : 0;
    return climb(
        tilts,
        lambda -> false,
        (rung, direction) ->
            direction * (rung.window().tiltAt(rung.glimpse().mean()) - tilts.end(direction))
                >= margin);
  }

  /** Windows out to a range of Q. */
  List<Rung> towards(Goal goal) {
    return bridged(
        climb(
            new Reach(-Require.LARGEST_TILT / grain, Require.LARGEST_TILT / grain),
            // Q runs away under a tilt near divergence, where its tail is exponential.
            lambda -> system.mayDiverge(1.25 * lambda),
            (rung, direction) ->
                goal.passedBy(
                        rung.glimpse().mean() + direction * COVERED * rung.glimpse().width(),
                        rung.logProbability(),
                        direction)
                    || atBound(rung, direction)));
  }

  /** No tilt visits the valley between two peaks of Q, so harmonic windows are put there. */
  private List<Rung> bridged(List<Rung> ladder) {
    Rung widest = Collections.max(ladder, Comparator.comparingDouble(this::width));
    Reach valley = widest.glimpse().valley().orElse(new Reach(0, 0));
    double span = (valley.highest() - valley.lowest()) / BRIDGE_SPANS;
    if (settings.bias() != Bias.LINEAR || span < 2 * grain) {
      return ladder;
    }
    List<Rung> rungs = new ArrayList<>(ladder);
    Rung last = widest;
    for (int i = 1; i < BRIDGE_SPANS; i++) {
      last =
          rungAfter(
              last,
              new Window(widest.window().lambda(), 2 / (span * span), valley.lowest() + i * span),
              run.seed().child("bridge").child(i));
      rungs.add(last);
    }
    rungs.sort(Comparator.comparingDouble(rung -> rung.glimpse().mean()));
    return rungs;
  }

  private boolean atBound(Rung rung, int direction) {
    return direction * (rung.glimpse().mean() - system.extremeCurrent(direction > 0, time))
        > -grain / 2;
  }

  /** From the first tilt that is {@code unsafe}, a linear ladder goes on with harmonic windows. */
  private List<Rung> climb(
      Reach tilts, DoublePredicate unsafe, BiPredicate<Rung, Integer> arrived) {
    List<List<Rung>> sides =
        run.workers().map(2, side -> side(2 * side - 1, tilts, unsafe, arrived));
    List<Rung> rungs = new ArrayList<>(sides.get(0));
    Collections.reverse(rungs);
    rungs.add(natural);
    rungs.addAll(sides.get(1));
    return rungs;
  }

  private List<Rung> side(
      int direction, Reach tilts, DoublePredicate unsafe, BiPredicate<Rung, Integer> arrived) {
    List<Rung> rungs = new ArrayList<>();
    double end = tilts.end(direction);
    boolean linear = settings.bias() == Bias.LINEAR;
    Rung last = natural;
    double limit = settings.spacing() / WindowSettings.LINEAR.spacing() / grain;
    double longest = limit;
    double spent = 0;
    int stalls = 0;
    while (!arrived.test(last, direction) && stalls < MOST_STALLS) {
      if (rungs.size() == MOST_ON_A_SIDE || spent > SIDE_SHARE * run.work()) {
        break;
      }
      double from = last.window().lambda();
      // In the tilted ensemble the mean of Q moves by its variance for each unit of λ.
      double step = Math.min(longest, settings.spacing() / width(last));
      double left = direction * (end - from);
      double tilt = left <= step ? end : from + direction * Math.min(step, left / 2);
      linear &= !unsafe.test(tilt);
      Window window = linear ? Window.linear(tilt) : harmonicAfter(last, direction);
      Rung next = rungAfter(last, window, run.seed().child(direction * (rungs.size() + 1L)));
      boolean moved =
          direction * (next.glimpse().mean() - last.glimpse().mean())
              > settings.spacing() * width(last) / 20;
      stalls =
          moved || (linear && next.glimpse().width() > 0 && !atBound(next, direction))
              ? 0
              : stalls + 1;
      // A chain that is stuck looks narrow, and must not set off a leap.
      longest = Math.min(limit, FASTEST_GROWTH * step);
      spent += next.glimpse().moves();
      rungs.add(next);
      last = next;
      if (linear && window.lambda() == end) {
        break;
      }
    }
    return rungs;
  }

  /**
   * Its tilt cancels the slope of ln P that the last window felt, so its paths sit at its centre.
   */
  private Window harmonicAfter(Rung last, int direction) {
    // A window narrower than the spacing of Q holds one value, and barely overlaps the next.
    double spring =
        settings.spring().orElse(STIFFNESS / Math.pow(Math.max(grain, width(natural)), 2));
    double free = 1 / Math.sqrt(2 * spring + Math.pow(width(natural), -2));
    double stride = settings.spacing() * Math.max(grain / 2, Math.min(width(last), free));
    double mean = last.glimpse().mean();
    double tilt =
        Math.max(
            -Require.LARGEST_TILT / grain,
            Math.min(Require.LARGEST_TILT / grain, last.window().tiltAt(mean)));
    // The spring must also overcome the curvature of ln P, by which the window is narrower than it.
    double lead = Math.max(1, Math.min(4, 1 / (2 * spring * Math.pow(width(last), 2))));
    return new Window(tilt, spring, mean + direction * stride * (last.equals(natural) ? 1 : lead));
  }

  private Rung rungAfter(Rung last, Window window, Seed seed) {
    Ensemble ensemble = last.ensemble().neighbour(window, seed);
    Ensemble.Glimpse glimpse = ensemble.explore(GLIMPSE_SHARE * run.work(), run.workers());
    double from = last.glimpse().mean();
    double slope = (last.window().tiltAt(from) + window.tiltAt(glimpse.mean())) / 2;
    return new Rung(
        window, ensemble, glimpse, last.logProbability() - slope * (glimpse.mean() - from));
  }

  private double width(Rung rung) {
    return Math.max(grain / 2, rung.glimpse().width());
  }
}
