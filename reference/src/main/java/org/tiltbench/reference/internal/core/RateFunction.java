package org.tiltbench.reference.internal.core;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The Legendre transform of ψ or ψ_T, either of which may be +∞ outside an interval. */
public final class RateFunction {
  /** An edge of the interval is found to this relative accuracy. */
  private static final double EDGE_TOLERANCE = 1e-13;

  private final DoubleFunction<Bounded> psi;
  private final double q;

  /** Whether any ψ that it rests on has only an estimated error. */
  private boolean estimated;

  private RateFunction(DoubleFunction<Bounded> psi, double q) {
    if (!Double.isFinite(q)) {
      throw new NoExactAnswerException("q must be a finite number, not " + q);
    }
    this.psi = psi;
    this.q = q;
  }

  /**
   * I(q) = sup(λq − ψ(λ)), which is +∞ where Q/T cannot reach q.
   *
   * @throws NoExactAnswerException if q is reachable, but only by a λ past the limit
   */
  public static Bounded at(ExactSolution.Limit s, double q) {
    RateFunction transform = new RateFunction(s::psi, q);
    return s.rateAtEdge(q).orElseGet(transform::supremum);
  }

  /**
   * I_T(q) = sup(λq − ψ_T(λ)), where q stands for Q/T.
   *
   * @throws NoExactAnswerException if no λ within the limit attains it
   */
  public static Bounded at(ExactSolution.FiniteTimes s, double q, double time) {
    RateFunction transform = new RateFunction(lambda -> s.psi(lambda, time), q);
    try {
      return transform.supremum();
    } catch (NoExactAnswerException unattained) {
      try {
        return s.rateAtEdge(q, time).orElseThrow(() -> unattained);
      } catch (NoExactAnswerException noLaw) {
        throw unattained;
      }
    }
  }

  private Enclosure objective(double lambda) {
    Bounded growth = psi.apply(lambda);
    estimated |= growth.estimated();
    double value = lambda * q - growth.value();
    Enclosure point = new Enclosure(value, value, value);
    return diverges(point)
        ? point
        : point.widened(growth.error() + Math.ulp(lambda * q) + Math.ulp(value));
  }

  private static boolean diverges(Enclosure objective) {
    return objective.estimate() == Double.NEGATIVE_INFINITY;
  }

  private Bounded supremum() {
    double from = pastMaximum(-1);
    double to = pastMaximum(1);
    double scale = Math.min(1, to - from);
    double lambda =
        new BrentOptimizer(1e-8, 1e-9 * scale)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(x -> objective(x).estimate()),
                GoalType.MAXIMIZE,
                new SearchInterval(from, to, 0))
            .getPoint();
    Enclosure peak = objective(lambda);
    // Once the objective is surely lower at both λ ± d, concavity puts its maximum between them,
    // and no higher above the middle than the lower side is below it.
    for (double d = 1e-7 * scale; Math.abs(lambda) + d <= Require.LAMBDA; d *= 4) {
      Enclosure left = objective(lambda - d);
      Enclosure right = objective(lambda + d);
      if (Math.max(left.upper(), right.upper()) <= peak.lower()) {
        if (diverges(left) || diverges(right)) {
          return atEdge(lambda, diverges(right) ? d : -d);
        }
        double upper = 2 * peak.upper() - Math.min(left.lower(), right.lower());
        return new Enclosure(Math.max(0, peak.lower()), peak.estimate(), upper)
            .bounded()
            .estimatedIf(estimated);
      }
    }
    throw new NoExactAnswerException(
        "the rate function at " + q + " is not attained with |lambda| below " + Require.LAMBDA);
  }

  /** The supremum, given that it lies past λ − d and that ψ diverges at λ + d. */
  private Bounded atEdge(double lambda, double d) {
    Enclosure best = objective(lambda);
    double inside = lambda;
    double outside = lambda + d;
    while (Math.abs(outside - inside) > EDGE_TOLERANCE * Math.abs(outside)) {
      double middle = (inside + outside) / 2;
      Enclosure value = objective(middle);
      if (diverges(value)) {
        outside = middle;
      } else {
        inside = middle;
        best = value.lower() > best.lower() ? value : best;
      }
    }
    // A concave function stays below the continuation of any chord.
    Enclosure near = objective(lambda - d);
    double rise = Math.max(0, near.upper() - objective(lambda - 2 * d).lower());
    double upper = Math.max(best.upper(), near.upper() + rise * (1 + (outside - lambda) / d));
    return new Enclosure(Math.max(0, best.lower()), best.estimate(), upper)
        .bounded()
        .estimatedIf(estimated);
  }

  /**
   * Walks outwards from 0 until the objective falls, since large tilts cost the most. Once ψ has
   * diverged it bisects instead, and stops at the edge if the objective rises all the way.
   */
  private double pastMaximum(int direction) {
    double best = 0;
    double inside = 0;
    double outside = Double.POSITIVE_INFINITY;
    double distance = 0.5;
    while (distance < Require.LAMBDA) {
      Enclosure value = objective(direction * distance);
      if (diverges(value)) {
        outside = distance;
      } else if (value.upper() < best) {
        return direction * distance;
      } else {
        inside = distance;
        best = Math.max(best, value.lower());
      }
      if (outside - inside <= EDGE_TOLERANCE * inside) {
        return direction * inside;
      }
      distance = Double.isFinite(outside) ? (inside + outside) / 2 : 2 * distance;
      if (distance > Require.LAMBDA && diverges(objective(direction * Require.LAMBDA))) {
        outside = Require.LAMBDA;
        distance = (inside + outside) / 2;
      }
    }
    return direction * Require.LAMBDA;
  }
}
