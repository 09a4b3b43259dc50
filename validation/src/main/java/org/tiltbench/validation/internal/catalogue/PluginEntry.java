package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.OptionalDouble;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.SamplerPlugin;

/** A user's sampler. It is checked as {@code direct} is, at tilts that any method can reach. */
public record PluginEntry(SamplerPlugin plugin) implements SamplerEntry {
  /** Relaxation times in a run for the limit. */
  private static final double DURATION = 12;

  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public String summary() {
    return "The sampler " + plugin.getClass().getName() + ", from a plug-in.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RunsEntry.DURATION);
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.model() instanceof MarkovSystem system && plugin.runsOn(system);
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    MarkovSystem system = (MarkovSystem) problem.model();
    OptionalDouble given = new Arguments(sampler, parameters()).optionalNumber("duration");
    given.ifPresent(time -> Require.time("duration", time));
    return (question, run) -> {
      if (question.tilts().isEmpty()) {
        throw new BadInputException(name() + " gives psi only: use --lambda, or another sampler");
      }
      if (Double.isFinite(question.time())) {
        Require.noDuration(given);
        return Finding.forEachTilt(
            question.tilts(),
            run,
            (lambda, own) ->
                finding(system, lambda, plugin.finiteTime(system, lambda, question.time(), own)));
      }
      double duration =
          2 * Clocks.nearest(system, given.orElseGet(() -> DURATION * system.relaxationTime()) / 2);
      return Finding.forEachTilt(
          question.tilts(),
          run,
          (lambda, own) -> finding(system, lambda, plugin.limit(system, lambda, duration, own)));
    };
  }

  private static Finding finding(Model system, double lambda, SamplerPlugin.Result result) {
    Diagnostics.Builder diagnostics =
        Diagnostics.builder()
            .doubtIf(
                !Double.isFinite(result.psi() + result.stderr()),
                "the plug-in gave no finite answer: use a smaller lambda");
    return new Finding(
        lambda,
        new Mean(result.psi(), result.stderr()),
        result.moves(),
        Doubts.ofTilt(system, lambda, diagnostics).build());
  }

  @Override
  public int replicas(Question question) {
    return 8;
  }

  @Override
  public boolean joinsBins() {
    return false;
  }

  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Require.within("the tolerance of " + name(), plugin.tolerance(), 1e-12, 1);
    Require.within("the allowance of " + name(), plugin.allowance(), 0, 1);
    Choice choice = Choice.parse(name());
    Points points = Points.byMoment(problem, 4);
    return new Checklist(problem, profile)
        .always(points.finiteTime(choice, 1, plugin.tolerance()))
        .limit(() -> points.limit(choice, 2, 2 * plugin.tolerance()))
        .designs();
  }

  @Override
  public Allowance allowance(Problem problem, Design design, double at, double work) {
    double psi = ExactAnswers.to(problem.exact(), design.question().at(List.of(at))).get(0).value();
    return new Allowance(
        Allowance.ofSecondHalf(problem, design, at).total() + plugin.allowance() * Math.abs(psi),
        0);
  }

  @Override
  public boolean separatesTilts(Choice sampler) {
    return true;
  }
}
