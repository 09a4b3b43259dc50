package org.tiltbench.validation.internal.plans;

import java.util.List;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.reference.internal.core.ExactSolution.StepVariance;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.cloning.internal.CloningPlan;
import org.tiltbench.samplers.cloning.internal.CloningRun;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.PsiQuery;

/**
 * The noise and the bias that sound cloning must have on a problem, from the reference alone. One
 * multinomial step of length Δ adds v/N to the variance of ln Z.
 */
public record CloningNoise(Problem problem, CloningRun cloning) {
  /** Moves that one design may take in the quick profile. */
  private static final double DESIGN_WORK = 2e8;

  /** Standard errors in a resolution: the two sides of a check's interval, with a margin. */
  private static final double ERRORS_IN_RESOLUTION = 29;

  private static final double COARSEST_TOLERANCE = 0.15;

  /** v/Δ, which is N times the variance that ln Z gains in unit time. */
  double varianceRate(double lambda) {
    // Without a fourth moment the scatter of the replicas cannot be judged, so count it as endless.
    if (system().mayDiverge(4 * lambda)) {
      return Double.POSITIVE_INFINITY;
    }
    CloningPlan plan = cloning.plan(system(), lambda, DESIGN_WORK);
    return stepVariance(plan) / plan.interval();
  }

  /** The usual tolerance, or a coarser one where even sound cloning is too noisy to afford it. */
  double tolerance(List<Double> lambdas) {
    double largest =
        PsiQuery.of(lambdas, Double.POSITIVE_INFINITY)
            .scale(lambdas.stream().mapToDouble(this::psi), problem.time());
    double workTimesVariance = 0;
    for (double lambda : lambdas) {
      CloningPlan plan = cloning.plan(system(), lambda, DESIGN_WORK);
      Dynamics dynamics =
          plan.motion() == Motion.TILTED ? system().tilted(lambda) : system().natural();
      workTimesVariance += stepVariance(plan) / plan.interval() * dynamics.moveRate();
    }
    double affordable = ERRORS_IN_RESOLUTION * Math.sqrt(workTimesVariance / DESIGN_WORK) / largest;
    return Digits.two(Math.max(Design.PSI_TOLERANCE, Math.min(COARSEST_TOLERANCE, affordable)));
  }

  /**
   * The limit is low by v/(2NΔ) to first order; twice that is allowed, for the higher orders and
   * the other resamplers. Rounding also biases Z itself, through the covariance of a family's size
   * with the total: by at most √v/N a step. At a finite time Z is compared, not its logarithm, so
   * nothing else is allowed there.
   */
  Allowance allowance(double time, double lambda, double work) {
    CloningPlan plan =
        Double.isFinite(time)
            ? cloning.plan(system(), lambda, time, work)
            : cloning.plan(system(), lambda, work);
    double v = stepVariance(plan);
    double perStep = 1 / (plan.walkers() * plan.interval());
    double rounding = plan.resampling() == Resampling.ROUNDING ? Math.sqrt(v) * perStep : 0;
    if (Double.isFinite(time)) {
      return new Allowance(0, rounding);
    }
    double start = Allowance.ofWindow(problem.exact(), lambda, plan.burnIn(), plan.duration());
    return new Allowance(start, v * perStep + rounding);
  }

  /** Where it is not known, it is taken to be that of steps which are independent of each other. */
  private double stepVariance(CloningPlan plan) {
    double lambda = plan.lambda();
    return Math.max(
        0,
        problem
            .exact()
            .offer(StepVariance.class)
            .map(
                exact ->
                    exact.cloningStepVariance(
                        lambda, plan.interval(), plan.motion() == Motion.TILTED))
            .orElseGet(() -> Math.expm1(plan.interval() * (psi(2 * lambda) - 2 * psi(lambda)))));
  }

  private double psi(double lambda) {
    return problem.exact().get(Limit.class).psi(lambda).value();
  }

  private MarkovSystem system() {
    return (MarkovSystem) problem.model();
  }
}
