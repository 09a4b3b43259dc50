package org.tiltbench.validation.internal.plans;

import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Foresight;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.samplers.BiasedEntry;

/** Biased runs are checked as far into the tails as the problem is taken. */
public record BiasedPlan(BiasedEntry entry) implements Plan {

  @Override
  public void check(Problem problem, Checklist list) {
    Choice biased = entry.choice();
    Points points = Points.byMoment(problem, 2);
    double depth = problem.scope().depth();
    double ease = problem.is(Trait.Mark.WEAK_BIAS) ? 0.25 : 1;
    boolean looksAhead =
        Foresight.leastWork(
                (MarkovSystem) problem.model(), problem.scope().highest(), problem.time())
            > 0;
    list.limit("psi", Checklist.DEAR, () -> points.limit(biased, 8 * ease, limitTolerance(problem)))
        .finiteTime(
            "psi_t",
            () -> points.finiteTime(biased, 15 * (looksAhead ? 1 : ease), Design.PSI_TOLERANCE))
        .law("log_p", () -> points.distribution(biased, depth))
        .law("tail", () -> points.tail(biased, depth));
    problem
        .trait(Trait.PaperBiases.class)
        .ifPresent(
            paper ->
                list.law(
                    "paper",
                    () -> points.distribution(biased.with("biases", "paper"), paper.depth())));
  }

  /** Heavy ends add noise to a path's weight that no bias removes. */
  private static double limitTolerance(Problem problem) {
    return !problem.hasHeavyEnds()
        ? Design.PSI_TOLERANCE
        : problem.is(Trait.Mark.FAINT) ? 0.05 : 0.04;
  }

  /** Heavy ends put rare, large weights in the outer bins, which a small pilot does not meet. */
  @Override
  public double leastWork(Problem problem, Design design) {
    return problem.hasHeavyEnds() && !design.query().separate()
        ? 3e6
        : Plan.super.leastWork(problem, design);
  }

  @Override
  public double workToLearn(Problem problem, Design design) {
    return design.workToLookAhead(problem);
  }

  @Override
  public boolean joinsBins() {
    return false;
  }
}
