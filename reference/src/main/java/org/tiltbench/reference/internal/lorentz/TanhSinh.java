package org.tiltbench.reference.internal.lorentz;

import java.util.function.DoubleBinaryOperator;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.numerics.Logs;

/** The double-exponential rule, which is unharmed by a logarithmic singularity at an end. */
final class TanhSinh {
  /** Past this the nodes are within 1e-37 of an end. */
  private static final int REACH = 4;

  private static final int MAX_NODES_PER_UNIT = 1024;

  private TanhSinh() {}

  /**
   * ln ∫₀¹ f(u) du. The error is an estimate: the change at the last halving of the step.
   *
   * @param logIntegrand takes u and 1 − u, each with its own relative accuracy
   */
  static Bounded logIntegral(DoubleBinaryOperator logIntegrand) {
    double previous = logSum(logIntegrand, 4);
    for (int nodes = 8; ; nodes *= 2) {
      double log = logSum(logIntegrand, nodes);
      double change = Math.abs(log - previous);
      double rounding = 32 * Logs.EPSILON * (1 + Math.abs(log));
      if (change <= rounding || nodes == MAX_NODES_PER_UNIT) {
        return new Bounded(log, change + rounding);
      }
      previous = log;
    }
  }

  private static double logSum(DoubleBinaryOperator logIntegrand, int nodesPerUnit) {
    double[] terms = new double[2 * REACH * nodesPerUnit + 1];
    for (int i = 0; i < terms.length; i++) {
      double t = (double) i / nodesPerUnit - REACH;
      double odds = Math.exp(Math.PI * Math.sinh(t));
      double rest = 1 / (1 + odds);
      double u = odds * rest;
      double weight = Math.PI * Math.cosh(t) * u * rest / nodesPerUnit;
      terms[i] = Math.log(weight) + logIntegrand.applyAsDouble(u, rest);
    }
    return Logs.sum(terms);
  }
}
