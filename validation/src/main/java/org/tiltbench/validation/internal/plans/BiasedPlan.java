package org.tiltbench.validation.internal.plans;

import org.tiltbench.samplers.guided.internal.SelfTaught;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.samplers.BiasedEntry;

/** Biased runs are checked as far into the tails as the problem is taken. */
public record BiasedPlan(BiasedEntry entry) implements Plan {
  /** In moves. With no selection, a finer check of longer paths would take an hour. */
  private static final double SLOWEST_RELAXATION = 100;

  @Override
  public void check(Problem problem, Checklist list) {
    Choice biased = entry.choice();
    Points points = Points.byMoment(problem, 2);
    double depth = problem.scope().depth();
    // A learned bias may leave the tails of the weights as heavy as they were.
    double ease =
        problem.model() instanceof SelfTaught ? 0.1 : problem.is(Trait.Mark.WEAK_BIAS) ? 0.25 : 1;
    list.limit(
            "psi",
            SLOWEST_RELAXATION,
            () -> points.limit(biased, 8 * ease, limitTolerance(problem)))
        .finiteTime("psi_t", () -> points.finiteTime(biased, 15 * ease, Design.PSI_TOLERANCE))
        .law(
            "log_p",
            () ->
                problem.model() instanceof SelfTaught
                    ? points.unbrokenDistribution(biased, depth)
                    : points.distribution(biased, depth))
        .law("tail", () -> points.tail(biased, depth));
    problem
        .trait(Trait.PaperBiases.class)
        .ifPresent(
            paper ->
                list.law(
                    "paper",
                    () -> points.distribution(biased.with("biases", "paper"), paper.depth())));
  }

  /**
   * Heavy ends add noise to a path's weight that no bias removes, and a learned bias makes every
   * long path costly.
   */
  private static double limitTolerance(Problem problem) {
    if (problem.model() instanceof SelfTaught) {
      return 0.05;
    }
    return !problem.hasHeavyEnds()
        ? Design.PSI_TOLERANCE
        : problem.is(Trait.Mark.FAINT) ? 0.05 : 0.04;
  }

  /**
   * Heavy ends put rare, large weights in the outer bins, which a small pilot does not meet. A bias
   * that must be learned needs some work too.
   */
  @Override
  public double leastWork(Problem problem, Design design) {
    return problem.hasHeavyEnds() && !design.query().separate()
        ? 3e6
        : problem.model() instanceof SelfTaught ? 1e6 : Plan.super.leastWork(problem, design);
  }

  @Override
  public boolean joinsBins() {
    return false;
  }
}
