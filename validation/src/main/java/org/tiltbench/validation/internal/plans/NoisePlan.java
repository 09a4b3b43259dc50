package org.tiltbench.validation.internal.plans;

import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.samplers.NoiseEntry;

/** The checks of either chain over a program's uniform numbers. */
public record NoisePlan(NoiseEntry entry) implements Plan {
  /** A problem may be taken over its whole support, which is for a sampler that has no noise. */
  private static final double DEEPEST = 1e-5;

  @Override
  public void check(Problem problem, Checklist list) {
    Choice chain = entry.choice();
    Points points = Points.byMoment(problem, 2);
    double depth = Math.max(DEEPEST, problem.scope().depth());
    list.finiteTime("psi_t", () -> points.finiteTime(chain, 4, Design.COARSE_PSI_TOLERANCE))
        .limit("psi", () -> points.limit(chain, 4, 2 * Design.COARSE_PSI_TOLERANCE))
        .law("log_p", () -> points.distribution(chain, depth))
        .law("tail", () -> points.tail(chain, depth))
        .finiteTime("rate", () -> points.rateFunction(chain, 4, 2 * Design.COARSE_PSI_TOLERANCE));
  }
}
