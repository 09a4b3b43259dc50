package org.tiltbench.validation.internal.plans;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.tiltbench.reference.internal.core.ExactSolution.DoobTransform;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.GuidedCloning;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.samplers.GuidedEntry;
import org.tiltbench.validation.internal.samplers.SamplerEntry;

/**
 * Guided cloning under the exact Doob transform, which must give ψ with no variance. It is handed
 * an exact answer, so it is a control and no sampler: it is in no list, and is never benchmarked or
 * ranked.
 */
public record DoobControl() implements Plan {
  public static final String NAME = "exact-doob-transform";

  /** Only a run with no variance reaches this. */
  private static final double TOLERANCE = 1e-8;

  @Override
  public SamplerEntry entry() {
    return new GuidedEntry();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.trait(Trait.Tabulated.class).isPresent();
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    TableProcess table = problem.trait(Trait.Tabulated.class).orElseThrow().table().get();
    GuidedCloning cloning = new GuidedCloning(new CloningSettings(), OptionalInt.empty());
    Map<Double, Guide> guides = new ConcurrentHashMap<>();
    DoubleFunction<Guide> exact =
        lambda ->
            table.guide(
                lambda,
                problem.exact().get(DoobTransform.class).logDoobWeights(lambda).orElseThrow());
    return (question, run) ->
        question.tilts().stream()
            .map(
                lambda ->
                    cloning.under(guides.computeIfAbsent(lambda, exact::apply), table, lambda, run))
            .toList();
  }

  @Override
  public void check(Problem problem, Checklist list) {
    double low = problem.scope().lowest();
    double high = problem.scope().highest();
    list.limit(
        "psi",
        () ->
            new Design(
                Choice.parse(NAME),
                new Question.Psi(List.of(low, low / 2, high / 2, high)),
                TOLERANCE));
  }
}
