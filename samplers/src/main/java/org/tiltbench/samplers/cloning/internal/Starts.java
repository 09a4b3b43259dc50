package org.tiltbench.samplers.cloning.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.OtherStarts;

/**
 * One plan run from the stationary start, from each of the system's rival starts, and from
 * dispersed ones.
 */
record Starts(
    Evolution stationary, Map<String, Evolution> rivals, Optional<Scouts> scouts, long moves) {
  static Starts evolve(MarkovSystem system, CloningPlan plan, CloningChoices settings, Run run) {
    Map<String, MarkovSystem> named = OtherStarts.rivals(system, plan.lambda());
    List<MarkovSystem> starts = Stream.concat(Stream.of(system), named.values().stream()).toList();
    List<Evolution> runs = starts.stream().map(start -> Evolution.watched(plan, settings)).toList();
    Workers workers = run.workers();
    LongAdder moves = new LongAdder();
    workers.forEach(
        starts.size(),
        i -> moves.add(runs.get(i).run(starts.get(i), run.seed().child(i), workers)));
    Map<String, Evolution> rivals = new LinkedHashMap<>();
    named.keySet().forEach(name -> rivals.put(name, runs.get(rivals.size() + 1)));
    Optional<Scouts> scouts =
        OtherStarts.dispersed(system, plan.duration())
            .map(dispersible -> Scouts.run(dispersible, plan, settings, run));
    return new Starts(
        runs.get(0), rivals, scouts, moves.sum() + scouts.map(Scouts::moves).orElse(0L));
  }

  /** A population that is caught in the wrong phase grows too slowly, never too fast. */
  Evolution best() {
    if (outgrown()) {
      return scouts.orElseThrow().evolution();
    }
    return rivals.values().stream()
        .filter(this::disagrees)
        .reduce(stationary, (one, other) -> other.psi().value() > one.psi().value() ? other : one);
  }

  private boolean outgrown() {
    return scouts.filter(others -> others.outgrow(stationary)).isPresent();
  }

  /**
   * Whether dispersed walkers came to grow as the others do. Both have then forgotten their start.
   */
  boolean mixed() {
    return scouts
        .filter(
            others ->
                !others.evolution().growth().late().differsFrom(stationary.growth().perStep()))
        .isPresent();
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
    scouts.ifPresent(
        others -> diagnostics.value("psi_dispersed_start", others.evolution().psi().value()));
    return diagnostics.doubtIf(
        outgrown(),
        "walkers from dispersed starts grow faster than stationary ones, and theirs is the value given: use guided-cloning");
  }
}
