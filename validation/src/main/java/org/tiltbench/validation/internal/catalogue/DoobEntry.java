package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.GuidedCloning;
import org.tiltbench.samplers.table.TableProcess;

/**
 * Guided cloning under the exact Doob transform, which must give ψ with no variance. It is handed
 * an exact answer, so it is a control and no sampler: it is in no list, and is never benchmarked or
 * ranked.
 */
public final class DoobEntry implements SamplerEntry {
  public static final String NAME = "exact-doob-transform";

  /** Only a run with no variance reaches this. */
  private static final double TOLERANCE = 1e-8;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "The limit of guided cloning, with the guide taken from the reference.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public boolean runsOn(Problem problem) {
    return StateTables.of(problem.model()).isPresent();
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    TableProcess table = StateTables.of(problem.model()).orElseThrow();
    GuidedCloning cloning = new GuidedCloning(new CloningSettings(), OptionalInt.empty());
    Map<Double, Guide> guides = new ConcurrentHashMap<>();
    DoubleFunction<Guide> exact =
        lambda -> table.guide(lambda, problem.exact().logDoobWeights(lambda).orElseThrow());
    return (question, run) ->
        question.tilts().stream()
            .map(
                lambda ->
                    cloning.under(guides.computeIfAbsent(lambda, exact::apply), table, lambda, run))
            .toList();
  }

  @Override
  public int replicas(Question question) {
    return 1;
  }

  @Override
  public boolean joinsBins() {
    return false;
  }

  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    List<Double> ends =
        List.of(
            problem.scope().lowest(),
            problem.scope().lowest() / 2,
            problem.scope().highest() / 2,
            problem.scope().highest());
    return new Checklist(problem, profile)
        .hosted(
            () -> new Design(Choice.parse(NAME), new Question.Psi(ends), TOLERANCE), "sep-boundary")
        .designs();
  }
}
