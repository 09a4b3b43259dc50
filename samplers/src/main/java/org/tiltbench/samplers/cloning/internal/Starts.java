package org.tiltbench.samplers.cloning.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Metastable;

/** One plan run from the stationary start, and from each of the system's rival starts. */
record Starts(Evolution stationary, Map<String, Evolution> rivals, long moves) {
  static Starts evolve(MarkovSystem system, CloningPlan plan, CloningChoices settings, Run run) {
    Map<String, MarkovSystem> named = Metastable.rivalsOf(system, plan.lambda());
    List<MarkovSystem> starts = Stream.concat(Stream.of(system), named.values().stream()).toList();
    List<Evolution> runs = starts.stream().map(start -> Evolution.watched(plan, settings)).toList();
    Workers workers = run.workers();
    LongAdder moves = new LongAdder();
    workers.forEach(
        starts.size(),
        i -> moves.add(runs.get(i).run(starts.get(i), run.seed().child(i), workers)));
    Map<String, Evolution> rivals = new LinkedHashMap<>();
    named.keySet().forEach(name -> rivals.put(name, runs.get(rivals.size() + 1)));
    return new Starts(runs.get(0), rivals, moves.sum());
  }

  /** A population that is caught in the wrong phase grows too slowly, never too fast. */
  Evolution best() {
    return rivals.values().stream()
        .filter(this::disagrees)
        .reduce(stationary, (one, other) -> other.psi().value() > one.psi().value() ? other : one);
  }

  /** By the smaller error bar: a run that wanders between phases must not hide behind its own. */
  private boolean disagrees(Evolution rival) {
    double stderr = Math.min(stationary.psi().stderr(), rival.psi().stderr());
    return new Mean(stationary.psi().value(), stderr)
        .differsFrom(new Mean(rival.psi().value(), stderr));
  }

  Diagnostics.Builder describe() {
    Diagnostics.Builder diagnostics = best().describe();
    rivals.forEach(
        (name, rival) ->
            diagnostics
                .value("psi_random_start", stationary.psi().value())
                .value("psi_" + name + "_start", rival.psi().value())
                .doubtIf(
                    disagrees(rival),
                    "a random and a "
                        + name
                        + " start disagree, and the higher is given: use more walkers"));
    return diagnostics;
  }
}
