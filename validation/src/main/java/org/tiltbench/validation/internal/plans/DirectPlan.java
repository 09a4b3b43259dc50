package org.tiltbench.validation.internal.plans;

import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.questions.ReachQuery;
import org.tiltbench.validation.internal.samplers.DirectEntry;

/** Direct sampling is checked on common events, and coarsely, since it is so noisy. */
public record DirectPlan(DirectEntry entry) implements Plan {
  @Override
  public void check(Problem problem, Checklist list) {
    Choice direct = entry.choice();
    if (problem.hasEvent()) {
      list.event(
          "event",
          Points.COMMON,
          () -> new Design(direct, new ReachQuery(problem.time()), 2 * PassagePlan.TOLERANCE));
      return;
    }
    // An error bar is only as good as the fourth moment of the weights.
    Points points = Points.byMoment(problem, 4);
    int coarseness = problem.hasHeavyEnds() && problem.is(Trait.Mark.FAINT) ? 2 : 1;
    list.limit("psi", () -> points.limit(direct, 2, coarseness * Design.COARSE_PSI_TOLERANCE))
        .finiteTime("psi_t", () -> points.finiteTime(direct, 1, Design.COARSE_PSI_TOLERANCE))
        .law("log_p", () -> points.distribution(direct, Points.COMMON))
        .law("tail", () -> points.tail(direct, Points.COMMON));
  }

  @Override
  public boolean joinsBins() {
    return false;
  }
}
