package org.tiltbench.validation.internal.plans;

import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.samplers.PathEntry;

/** Path sampling is checked coarsely, since its chain forgets slowly. */
public record PathPlan(PathEntry entry) implements Plan {
  /** λ²·Var Q at the hardest check, to which τ_c is proportional. */
  private static final double DIFFICULTY = 4;

  @Override
  public void check(Problem problem, Checklist list) {
    Choice tps = entry.choice();
    Points points = Points.byMoment(problem, 2);
    double tolerance = (problem.is(Trait.Mark.FAINT) ? 2 : 1) * Design.COARSE_PSI_TOLERANCE;
    list.finiteTime("psi_t", () -> points.finiteTime(tps, DIFFICULTY, tolerance))
        .limit(
            "psi",
            Checklist.DEAR,
            () -> points.limit(tps, DIFFICULTY, 2 * Design.COARSE_PSI_TOLERANCE));
    points.checkWindows(list, tps);
  }
}
