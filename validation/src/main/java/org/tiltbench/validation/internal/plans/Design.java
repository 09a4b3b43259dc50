package org.tiltbench.validation.internal.plans;

import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.choices.Choice;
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
}
