package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.validation.internal.plans.Allowance;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.Query;

/**
 * The points of a design that one simulation yields, and that so share one amount of work: a single
 * λ, or a whole distribution.
 *
 * @param stepErrors what the integrator's step adds to each exact value
 * @param tolerance the error that must be noticed
 */
record Part(
    Experiment experiment,
    Query query,
    List<ExactPoint> exact,
    List<Double> stepErrors,
    double tolerance) {
  static List<Part> split(Experiment experiment, List<ExactPoint> exact, double tolerance) {
    Query whole = experiment.design().query();
    List<Query> parts = whole.parts();
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                of(
                    experiment,
                    parts.get(i),
                    whole.separate() ? List.of(exact.get(i)) : exact,
                    tolerance))
        .toList();
  }

  private static Part of(
      Experiment experiment, Query query, List<ExactPoint> exact, double tolerance) {
    List<ExactPoint> stepped =
        experiment
            .problem()
            .trait(Trait.Stepped.class)
            .map(steps -> query.exact(steps.solver().get()))
            .orElse(exact);
    List<Double> errors =
        IntStream.range(0, exact.size())
            .mapToObj(
                i ->
                    Double.compare(stepped.get(i).value(), exact.get(i).value()) == 0
                        ? 0
                        : stepped.get(i).value() - exact.get(i).value())
            .toList();
    return new Part(experiment, query, exact, errors, tolerance);
  }

  /** What is declared for replicas of this much work. */
  List<Target> targets(double work) {

    List<Target> targets = new ArrayList<>();
    for (int i = 0; i < exact.size(); i++) {
      Allowance allowance =
          experiment
              .plan()
              .allowance(experiment.problem(), experiment.design(), exact.get(i).at(), work);
      double step = stepErrors.get(i);
      // A sampler may shorten the step, but the sign of its error is known. To allow the other sign
      // would hide a slip that cancels it.
      double offset = experiment.plan().hasStepError() && Double.isFinite(step) ? step / 2 : 0;
      targets.add(new Target(exact.get(i), allowance.plusStep(step - offset), tolerance, offset));
    }
    return targets;
  }

  /** Declares the targets, and only then runs the replicas. */
  List<Evidence> gather(Experiment subject, int replicas, Run run) {
    List<Target> targets = targets(run.work());
    List<List<Estimate>> results = subject.replicas(query, replicas, run);
    return IntStream.range(0, targets.size())
        .mapToObj(
            i ->
                new Evidence(
                    targets.get(i), results.stream().map(result -> result.get(i)).toList()))
        .toList();
  }
}
