package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.validation.internal.catalogue.Allowance;
import org.tiltbench.validation.internal.catalogue.Design;
import org.tiltbench.validation.internal.catalogue.ExactAnswers;
import org.tiltbench.validation.internal.results.Quantity;

/**
 * The points of a design that one simulation yields, and that so share one amount of work: a single
 * λ, or a whole distribution.
 *
 * @param stepErrors what the integrator's step adds to each exact value
 * @param tolerance the error that must be noticed
 */
record Part(
    Experiment experiment,
    Question question,
    List<ExactAnswers.Point> exact,
    List<Double> stepErrors,
    double tolerance) {
  static List<Part> split(Experiment experiment, List<ExactAnswers.Point> exact, double tolerance) {
    Design design = experiment.design();
    if (!Quantity.of(design.question()).isTilted()) {
      return List.of(of(experiment, design.question(), exact, tolerance));
    }
    return exact.stream()
        .map(
            point ->
                of(
                    experiment,
                    design.question().at(List.of(point.at())),
                    List.of(point),
                    tolerance))
        .toList();
  }

  private static Part of(
      Experiment experiment, Question question, List<ExactAnswers.Point> exact, double tolerance) {
    List<ExactAnswers.Point> stepped =
        experiment
            .problem()
            .stepped()
            .map(solver -> ExactAnswers.to(solver.get(), question))
            .orElse(exact);
    List<Double> errors =
        IntStream.range(0, exact.size())
            .mapToObj(
                i ->
                    Double.compare(stepped.get(i).value(), exact.get(i).value()) == 0
                        ? 0
                        : stepped.get(i).value() - exact.get(i).value())
            .toList();
    return new Part(experiment, question, exact, errors, tolerance);
  }

  /** What is declared for replicas of this much work. */
  List<Target> targets(double work) {

    List<Target> targets = new ArrayList<>();
    for (int i = 0; i < exact.size(); i++) {
      Allowance allowance =
          experiment
              .entry()
              .allowance(experiment.problem(), experiment.design(), exact.get(i).at(), work);
      targets.add(new Target(exact.get(i), allowance.plusStep(stepErrors.get(i)), tolerance));
    }
    return targets;
  }

  /** Declares the targets, and only then runs the replicas. */
  List<Evidence> gather(Experiment subject, int replicas, Run run) {
    List<Target> targets = targets(run.work());
    List<List<Estimate>> results = subject.replicas(question, replicas, run);
    return IntStream.range(0, targets.size())
        .mapToObj(
            i ->
                new Evidence(
                    targets.get(i), results.stream().map(result -> result.get(i)).toList()))
        .toList();
  }
}
