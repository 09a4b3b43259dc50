package org.tiltbench.validation.internal.catalogue;

import java.util.stream.DoubleStream;
import org.tiltbench.samplers.Question;

/**
 * What validation asks of one sampler on one problem.
 *
 * @param tolerance the resolution: for ψ or the rate function a fraction of the largest one asked
 *     for, and for ln P an absolute error
 */
public record Design(Choice sampler, Question question, double tolerance) {
  static final double PSI_TOLERANCE = 0.02;
  static final double COARSE_PSI_TOLERANCE = 0.1;
  static final double LOG_P_TOLERANCE = Math.log(2);

  /**
   * What a tolerance for ψ is a fraction of. ψ has zeros, so it is the size of the whole curve; and
   * where Q is bounded, so that ψ vanishes throughout, a unit of ln Z over the observation time.
   * Where ψ is unknown, the tolerance is absolute.
   */
  public static double psiScale(DoubleStream exact, Problem problem) {
    double largest = exact.map(Math::abs).max().orElse(Double.NaN);
    if (Double.isNaN(largest)) {
      return 1;
    }
    return largest * Math.max(1, problem.time()) > 1e-9 ? largest : 1 / problem.time();
  }
}
