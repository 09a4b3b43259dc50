package org.tiltbench.validation.internal.catalogue;

import org.tiltbench.samplers.Question;

/**
 * What validation asks of one sampler on one problem.
 *
 * @param tolerance the resolution: for ψ a fraction of its size, and for ln P an absolute error
 */
public record Design(Choice sampler, Question question, double tolerance) {
  static final double PSI_TOLERANCE = 0.02;
  static final double LOG_P_TOLERANCE = 0.5;
}
