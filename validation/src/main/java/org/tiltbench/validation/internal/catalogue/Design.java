package org.tiltbench.validation.internal.catalogue;

import org.tiltbench.samplers.Question;

/**
 * What validation asks of one sampler on one problem.
 *
 * @param tolerance the resolution: for ψ a fraction of the largest |ψ| asked for, and for ln P an
 *     absolute error
 */
public record Design(Choice sampler, Question question, double tolerance) {
  static final double PSI_TOLERANCE = 0.02;
  static final double LOG_P_TOLERANCE = Math.log(2);
}
