package org.tiltbench.validation.internal.plans;

import java.util.List;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.samplers.GuidedEntry;

/** Guided cloning is checked finely, over the problem's whole range of tilts. */
public record GuidedPlan(GuidedEntry entry) implements Plan {
  /** A guide makes a far finer check affordable than plain cloning's. */
  private static final double LIMIT_TOLERANCE = 0.005;

  /** The ends of a path are unguided: this is their share of λ²·Var Q at the hardest check. */
  private static final double END_DIFFICULTY = 8;

  private static final double LEAST_WORK = 1e6;

  /**
   * Moves for each site and unit of the relaxation time, with which a hundred walkers forget their
   * start.
   */
  private static final double LONG_CHAIN_WORK = 2000;

  @Override
  public void check(Problem problem, Checklist list) {
    Guidable system = (Guidable) problem.model();
    String duration =
        Require.plain(Clocks.nearest(system, Digits.two(20 * system.relaxationTime())));
    Question tilts = new Question.Psi(new Points(problem, lambda -> 0).mirroredTilts(1, 1));
    list.limit(
            "psi",
            Checklist.DEAR,
            () -> new Design(entry.choice().with("duration", duration), tilts, LIMIT_TOLERANCE))
        .finiteTime(
            "psi_t",
            () ->
                Points.byMoment(problem, 4)
                    .finiteTime(entry.choice(), END_DIFFICULTY, Design.PSI_TOLERANCE));
  }

  /** Negative tilts bring changes of phase, at which no sampler promises an answer. */
  @Override
  public void checkLongChain(Problem problem, Checklist list) {
    Question tilt = new Question.Psi(List.of(Digits.two(0.3 * problem.scope().highest())));

    list.add("psi", Limit.class, () -> new Design(entry.choice(), tilt, 2 * LIMIT_TOLERANCE));
  }

  /** It corrects for its population, and starts from the one that it learned on. */
  @Override
  public Allowance allowance(Problem problem, Design design, double at, double work) {
    return Allowance.NONE;
  }

  /**
   * With less it learns little, and its error says nothing of what it can do. A weak tilt leaves
   * nothing to learn.
   */
  @Override
  public double leastWork(Problem problem, Design design) {
    return design.query().points().equals(List.of(Design.WEAK_TILT))
        ? Plan.super.leastWork(problem, design)
        : problem.exact().costly()
            ? Math.max(10 * LEAST_WORK, Math.min(1e8, workToRelax(problem)))
            : LEAST_WORK;
  }

  @Override
  public double workToLearn(Problem problem, Design design) {
    return Double.isFinite(design.query().time()) ? design.workToLookAhead(problem) : 0;
  }

  private static double workToRelax(Problem problem) {
    Guidable system = (Guidable) problem.model();
    return system.relaxationTime() * system.size() * LONG_CHAIN_WORK;
  }

  @Override
  public List<Plan> controls() {
    return List.of(new DoobControl());
  }

  @Override
  public boolean replicasAlike() {
    return false;
  }

  /** Over so short a time, dividing out the guide adds far more noise than Q has. */
  @Override
  public double toleranceAtLength() {
    return 3 * Design.PSI_TOLERANCE;
  }

  /** It weighs by the growth rate of the continuous dynamics. */
  @Override
  public boolean hasStepError() {
    return false;
  }
}
