package org.tiltbench.reference.internal.chains;

import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.eigenvalues.Perron;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * Each step multiplies by 2^twos·M, for a non-negative M. Unlike 1 + M/sites, this keeps the digits
 * of a step that loses nearly all its weight, and the range for one that gains exp(1,000).
 */
public final class ScaledSteps extends Steps {
  private final double logScale;

  public ScaledSteps(int twos, double budget) {
    super(0, budget);
    logScale = twos * Logs.LN2;
  }

  @Override
  double perStep(double eigenvalue) {
    return Math.log(Math.max(0, eigenvalue)) + logScale;
  }

  @Override
  public Enclosure rate(Enclosure eigenvalue) {
    return super.rate(eigenvalue).widened(cancellation());
  }

  @Override
  public Enclosure growthRate(
      MetzlerMatrix step, Perron perron, double time, WideVector left, WideVector right) {
    return super.growthRate(step, perron, time, left, right).widened(cancellation());
  }

  /** The two terms of ψ can be much larger than their sum. */
  private double cancellation() {
    return 4 * Logs.EPSILON * Math.abs(logScale);
  }
}
