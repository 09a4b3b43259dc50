package org.tiltbench.reference.internal;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The Legendre transform of ψ. */
public final class RateFunction {
  private final ExactSolution solution;
  private final double q;

  private RateFunction(ExactSolution solution, double q) {
    this.solution = solution;
    this.q = q;
  }

  /**
   * I(q) = sup(λq − ψ(λ)), which is +∞ where Q/T cannot reach q.
   *
   * @throws NoExactAnswerException if q is reachable, but only by a λ past the limit
   */
  public static Bounded at(ExactSolution s, double q) {
    if (!Double.isFinite(q)) {
      throw new NoExactAnswerException("q must be a finite number, not " + q);
    }
    return s.rateAtEdge(q).orElseGet(() -> new RateFunction(s, q).supremum());
  }

  private Enclosure objective(double lambda) {
    Bounded psi = solution.psi(lambda);
    double value = lambda * q - psi.value();
    return new Enclosure(value, value, value)
        .widened(psi.error() + Math.ulp(lambda * q) + Math.ulp(value));
  }

  private Bounded supremum() {
    double lambda =
        new BrentOptimizer(1e-8, 1e-9)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(x -> objective(x).estimate()),
                GoalType.MAXIMIZE,
                new SearchInterval(pastMaximum(-1), pastMaximum(1), 0))
            .getPoint();
    Enclosure peak = objective(lambda);
    // Once the objective is surely lower at both λ ± d, concavity puts its maximum between them,
    // and no higher above the middle than the lower side is below it.
    for (double d = 1e-7; Math.abs(lambda) + d <= Limits.LAMBDA; d *= 4) {
      Enclosure left = objective(lambda - d);
      Enclosure right = objective(lambda + d);
      if (Math.max(left.upper(), right.upper()) <= peak.lower()) {
        double upper = 2 * peak.upper() - Math.min(left.lower(), right.lower());
        return new Enclosure(Math.max(0, peak.lower()), peak.estimate(), upper).bounded();
      }
    }
    throw new NoExactAnswerException(
        "the rate function at " + q + " is not attained with |lambda| below " + Limits.LAMBDA);
  }

  /** Walks outwards from 0 until the objective falls, since large tilts cost the most. */
  private double pastMaximum(int direction) {
    double best = 0;
    for (double distance = 0.5; distance < Limits.LAMBDA; distance *= 2) {
      Enclosure value = objective(direction * distance);
      if (value.upper() < best) {
        return direction * distance;
      }
      best = Math.max(best, value.lower());
    }
    return direction * Limits.LAMBDA;
  }
}
