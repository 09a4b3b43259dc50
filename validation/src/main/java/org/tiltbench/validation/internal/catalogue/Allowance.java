package org.tiltbench.validation.internal.catalogue;

import org.tiltbench.reference.internal.ExactSolution;

/**
 * The systematic error that a sound sampler is known to have at one point.
 *
 * @param finiteTime what is left of the start; more work does not shrink it
 * @param finitePopulation falls as the inverse of the walkers
 */
public record Allowance(double finiteTime, double finitePopulation) {
  public static final Allowance NONE = new Allowance(0, 0);

  /** The exact error of taking the growth of ln E[exp(λQ)] between two times for ψ. */
  static double ofWindow(ExactSolution exact, double lambda, double from, double to) {
    double growth = to * exact.psi(lambda, to).value() - from * exact.psi(lambda, from).value();
    return Math.abs(growth / (to - from) - exact.psi(lambda).value());
  }

  public double total() {
    return finiteTime + finitePopulation;
  }
}
