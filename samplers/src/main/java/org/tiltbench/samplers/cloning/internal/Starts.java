package org.tiltbench.samplers.cloning.internal;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.markov.MarkovSystem;

/**
 * One plan run from the stationary start, and from the system's rival start where it has one.
 *
 * @param rival the stationary run itself if there is no rival
 */
record Starts(Evolution stationary, Evolution rival, long moves) {
  static Starts evolve(MarkovSystem system, CloningPlan plan, CloningChoices settings, Run run) {
    List<MarkovSystem> starts =
        Stream.concat(Stream.of(system), system.rivalStart(plan.lambda()).stream()).toList();
    List<Evolution> runs = starts.stream().map(start -> Evolution.watched(plan, settings)).toList();
    Workers workers = run.workers();
    LongAdder moves = new LongAdder();
    workers.forEach(
        starts.size(),
        i -> moves.add(runs.get(i).run(starts.get(i), run.seed().child(i), workers)));
    return new Starts(runs.get(0), runs.get(runs.size() - 1), moves.sum());
  }

  /** A population that is caught in the wrong phase grows too slowly, never too fast. */
  Evolution best() {
    return disagree() && rival.psi().value() > stationary.psi().value() ? rival : stationary;
  }

  /** By the smaller error bar: a run that wanders between phases must not hide behind its own. */
  private boolean disagree() {
    double stderr = Math.min(stationary.psi().stderr(), rival.psi().stderr());
    return new Mean(stationary.psi().value(), stderr)
        .differsFrom(new Mean(rival.psi().value(), stderr));
  }

  Diagnostics.Builder describe() {
    Diagnostics.Builder diagnostics = best().describe();
    if (!rival.equals(stationary)) {
      diagnostics
          .value("psi_random_start", stationary.psi().value())
          .value("psi_jammed_start", rival.psi().value())
          .doubtIf(
              disagree(),
              "a random and a jammed start disagree, and the higher is given: use more walkers");
    }
    return diagnostics;
  }
}
