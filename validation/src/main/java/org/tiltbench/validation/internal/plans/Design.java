package org.tiltbench.validation.internal.plans;

import java.util.List;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Foresight;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

/**
 * What validation asks of one sampler on one problem.
 *
 * @param tolerance the resolution, as a fraction of the query's {@link Query#scale}
 */
public record Design(Choice sampler, Query query, double tolerance) {
  static final double PSI_TOLERANCE = 0.02;
  static final double COARSE_PSI_TOLERANCE = 0.1;
  static final double WEAK_TILT = 1e-7;
  static final double LOG_P_TOLERANCE = Math.log(2);

  public Design(Choice sampler, Question question, double tolerance) {
    this(sampler, Query.of(question), tolerance);
  }

  /** The least work of a replica with which a sampler learns the bias that it runs, if it must. */
  double workToLookAhead(Problem problem) {
    MarkovSystem system = (MarkovSystem) problem.model();
    return query.separate()
        ? mostToLearn(system, query.points()) / Foresight.SHARE_OF_WORK
        : mostToLearn(system, List.of(problem.scope().highest())) / Foresight.SHARE_OF_RUNG;
  }

  private double mostToLearn(MarkovSystem system, List<Double> lambdas) {
    return lambdas.stream()
        .mapToDouble(lambda -> Foresight.leastWork(system, lambda, query.time()))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
