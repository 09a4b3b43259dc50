package org.tiltbench.reference.internal;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The dissipated work in the driven, thermostatted Lorentz gas. Only the Gallavotti–Cohen symmetry
 * ψ(λ) = ψ(−1 − λ) is known, which with ψ(0) = 0 fixes ψ(−1).
 */
public final class DrivenGasSolution implements ExactSolution {
  private static final double AFFINITY = 1;

  public DrivenGasSolution() {}

  private static NoExactAnswerException unknown() {
    return new NoExactAnswerException(
        "for lorentz-driven only the symmetry psi(lambda) = psi(-1 - lambda) is known,"
            + " which gives the long-time psi at lambda = 0 and -1");
  }

  @Override
  public boolean knowsPsi(double lambda) {
    return lambda == 0 || lambda == -AFFINITY;
  }

  @Override
  public Bounded psi(double lambda) {
    if (knowsPsi(lambda)) {
      return new Bounded(0, 0);
    }
    throw unknown();
  }

  @Override
  public Bounded psi(double lambda, double time) {
    throw unknown();
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    throw unknown();
  }

  @Override
  public List<Bounded> logTails(List<Double> thresholds, double time) {
    throw unknown();
  }

  @Override
  public Support span(double logFloor, double time) {
    throw unknown();
  }

  @Override
  public OptionalDouble affinity() {
    return OptionalDouble.of(AFFINITY);
  }

  @Override
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    throw unknown();
  }
}
