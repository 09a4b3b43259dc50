package org.tiltbench.validation.internal.plans;

import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.FiniteTimes;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;

/**
 * The systematic error that a sound sampler is known to have at one point.
 *
 * @param finiteTime what is left of the start, and the error of a time step; more work shrinks
 *     neither
 * @param finitePopulation falls as the inverse of the walkers
 */
public record Allowance(double finiteTime, double finitePopulation) {
  public static final Allowance NONE = new Allowance(0, 0);

  /**
   * The exact error of taking the growth of ln E[exp(λQ)] between two times for ψ, if it is known.
   */
  static double ofWindow(ExactSolution exact, double lambda, double from, double to) {
    return exact
        .offer(FiniteTimes.class)
        .map(
            finite -> to * finite.psi(lambda, to).value() - from * finite.psi(lambda, from).value())
        .map(growth -> Math.abs(growth / (to - from) - exact.get(Limit.class).psi(lambda).value()))
        .orElse(0.0);
  }

  /** For a sampler that takes the limit from the second half of paths of a set duration. */
  public static Allowance ofSecondHalf(Problem problem, Design design, double lambda) {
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
