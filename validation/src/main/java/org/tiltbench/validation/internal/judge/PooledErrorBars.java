package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.results.internal.stored.Comparison;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Quantity;

/**
 * One sampler's error bars for one kind of question, over all the problems of a run. A single
 * experiment cannot tell a factor of 1.4 from chance, but a slip in an error bar is the same on
 * every problem.
 */
final class PooledErrorBars {

  /**
   * What neighbouring batches share varies from problem to problem, so less of it is left in a
   * mean.
   */
  private static final double ALLOWANCE = Math.log(1.1);

  private static final double RESOLUTION = Math.log(1.75);

  /** Error bars are noisy themselves, and estimates not quite normal. */
  private static final double WIDENING = 1.1;

  private record Group(String sampler, Quantity quantity) {}

  private record Part(String problem, double logRatio, double variance) {}

  private PooledErrorBars() {}

  /** One outcome for each group that has several problems, and enough of them to decide. */
  static List<Outcome> of(
      List<Experiment> experiments, List<Outcome> outcomes, double falseFailure) {
    Map<Group, List<Part>> groups = new LinkedHashMap<>();
    for (int i = 0; i < outcomes.size(); i++) {
      Experiment experiment = experiments.get(i);
      Outcome outcome = outcomes.get(i);
      Group group =
          new Group(
              experiment.plan().name(),
              experiment.design().query().separate() ? outcome.quantity() : Quantity.LOG_P);
      double freedom =
          (experiment.joint() ? 1.0 : outcome.points().size()) * (outcome.replicas() - 1);
      outcome.checks().stream()
          .filter(check -> !outcome.planted() && check.kind().equals(Judge.ERROR_BARS))
          .flatMap(check -> check.comparisons().stream())
          // Replicas that agree to rounding say nothing of their error bars.
          .filter(ratio -> ratio.high() > ratio.low() && Double.isFinite(ratio.error()))
          .forEach(
              ratio ->
                  groups
                      .computeIfAbsent(group, unused -> new ArrayList<>())
                      .add(new Part(outcome.problem(), ratio.error(), 0.5 / freedom)));
    }
    return groups.entrySet().stream()
        .flatMap(group -> pooled(group.getKey(), group.getValue(), falseFailure).stream())
        .toList();
  }

  private static Optional<Outcome> pooled(Group group, List<Part> parts, double falseFailure) {
    double mean = parts.stream().mapToDouble(Part::logRatio).sum() / parts.size();
    double half =
        -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(falseFailure / 2)
            * WIDENING
            * Math.sqrt(parts.stream().mapToDouble(Part::variance).sum())
            / parts.size();
    if (ALLOWANCE + 2 * half >= RESOLUTION
        || parts.stream().map(Part::problem).distinct().count() < 2) {
      return Optional.empty();
    }
    Check check =
        Judge.check(
            Judge.ERROR_BARS,
            List.of(new Comparison(0, mean, mean - half, mean + half, ALLOWANCE, RESOLUTION)),
            worst -> "over " + parts.size() + " experiments, ln(scatter / error bar)");
    return Optional.of(
        new Outcome(
            Outcome.ALL_PROBLEMS,
            group.sampler(),
            "",
            group.quantity(),
            group.quantity() == Quantity.PSI ? Double.POSITIVE_INFINITY : 0,
            0,
            0,
            0,
            List.of(),
            List.of(check)));
  }
}
