package org.tiltbench.validation.internal.judge;

import org.tiltbench.validation.internal.plans.Allowance;
import org.tiltbench.validation.internal.questions.ExactPoint;

/**
 * What is declared for one point before its replicas run.
 *
 * @param tolerance the resolution, less the part of the allowance that no work can shrink
 * @param offset from the exact value to the middle of what is allowed
 */
record Target(ExactPoint exact, Allowance systematic, double tolerance, double offset) {
  Target(ExactPoint exact, Allowance systematic, double tolerance) {
    this(exact, systematic, tolerance, 0);
  }

  /** Relative rounding error of an estimate that has no statistical one. */
  static final double ROUNDING = 1e-11;

  double at() {
    return exact.at();
  }

  double allowance() {
    double size = Double.isFinite(exact.value()) ? Math.abs(exact.value()) : 0;
    return systematic.total() + exact.error() + ROUNDING * size;
  }

  double resolution() {
    return tolerance + systematic.finiteTime();
  }
}
