package org.tiltbench.validation.internal.catalogue;

import org.tiltbench.reference.internal.ExactSolution;

/**
 * The systematic error that a sound sampler is known to have at one point.
 *
 * @param finiteTime what is left of the start, and the error of a time step; more work shrinks
 *     neither
 * @param finitePopulation falls as the inverse of the walkers
 */
public record Allowance(double finiteTime, double finitePopulation) {
  public static final Allowance NONE = new Allowance(0, 0);

  /** The exact error of taking the growth of ln E[exp(λQ)] between two times for ψ. */
  static double ofWindow(ExactSolution exact, double lambda, double from, double to) {
    double growth = to * exact.psi(lambda, to).value() - from * exact.psi(lambda, from).value();
    return Math.abs(growth / (to - from) - exact.psi(lambda).value());
  }

  /** For a sampler that takes the limit from the second half of paths of a set duration. */
  static Allowance ofSecondHalf(Problem problem, Design design, double lambda) {
    String given = design.sampler().changes().get("duration");
    if (given == null) {
      return NONE;
    }
    double duration = Typed.number("duration", given);
    return new Allowance(ofWindow(problem.exact(), lambda, duration / 2, duration), 0);
  }

  /** With the exact error of an integrator's step. */
  public Allowance plusStep(double error) {
    return new Allowance(finiteTime + Math.abs(error), finitePopulation);
  }

  public double total() {
    return finiteTime + finitePopulation;
  }
}
