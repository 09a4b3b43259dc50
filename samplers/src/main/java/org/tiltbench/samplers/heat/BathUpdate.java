package org.tiltbench.samplers.heat;

import org.apache.commons.math3.linear.RealVector;

/** The exact Ornstein–Uhlenbeck update of one velocity over a fixed time, under a bias. */
final class BathUpdate {
  /** A bias may at most double the variance of an update. It is as exact, only weaker. */
  private static final double LARGEST_WIDENING = 0.5;

  private final double decay;
  private final double inverseSpread;
  private final double biasedSpread;
  private final double logSpreadRatio;

  /** The biased mean is this times the state. It is empty if only the friction is changed. */
  private final double[] feedback;

  private final double biasedDecay;
  private final int axis;

  BathUpdate(Bath bath, int axis, RealVector row, double time) {
    this.axis = axis;
    decay = Math.exp(-bath.friction() * time);
    double variance = -bath.temperature() * Math.expm1(-2 * bath.friction() * time);
    double widening = 1 / (1 - Math.min(LARGEST_WIDENING, row.getEntry(axis) * variance));
    inverseSpread = 1 / Math.sqrt(variance);
    biasedSpread = Math.sqrt(variance * widening);
    logSpreadRatio = Math.log(widening) / 2;
    biasedDecay = decay * widening;
    RealVector others = row.mapMultiply(variance * widening);
    others.setEntry(axis, 0);
    feedback = others.getLInfNorm() == 0 ? new double[0] : others.toArray();
  }

  /** Updates the state that starts at {@code base}, and gives ln of the likelihood ratio. */
  double apply(double[] states, int base, double normal) {
    double before = states[base + axis];
    double after = biasedDecay * before + biasedSpread * normal;
    for (int i = 0; i < feedback.length; i++) {
      after += feedback[i] * states[base + i];
    }
    states[base + axis] = after;
    double natural = (after - decay * before) * inverseSpread;
    return (normal * normal - natural * natural) * 0.5 + logSpreadRatio;
  }
}
