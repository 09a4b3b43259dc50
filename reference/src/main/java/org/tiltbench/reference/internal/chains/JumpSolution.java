package org.tiltbench.reference.internal.chains;

import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;

/** The exact statistics of a jump process whose states can be listed. */
public abstract class JumpSolution
    implements ExactSolution.Stationary, ExactSolution.DoobTransform {
  protected abstract GeneratingFunction generatingFunction();

  protected abstract BinLaw law();

  /** Refuses a finite time that this process cannot be asked for. */
  protected void checkDuration(String name, double duration) {
    Require.duration(name, duration);
  }

  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    return finite(generatingFunction().psi(lambda), lambda);
  }

  @Override
  public Bounded psi(double lambda, double time) {
    Require.lambda(lambda);
    checkDuration("time", time);
    return finite(generatingFunction().psi(lambda, time), lambda);
  }

  /** As λ grows, only the paths with the extreme Q are left in E[exp(λQ)]. */
  @Override
  public Optional<Bounded> rateAtEdge(double q, double time) {
    checkDuration("time", time);
    return law()
        .logAtEdge(q * time / bin(), time)
        .map(log -> new Bounded(0 - log.value() / time, log.error() / time, log.estimated()));
  }

  private static Bounded finite(Bounded psi, double lambda) {
    if (!Double.isFinite(psi.value() + psi.error())) {
      throw new NoExactAnswerException(
          "psi could not be bounded within the range of doubles at lambda = " + lambda);
    }
    return psi;
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Require.span(span);
    checkDuration("time", time);
    return law().logProbabilities(span, time);
  }

  @Override
  public List<Bounded> logTails(List<Double> thresholds, double time) {
    thresholds.forEach(Require::threshold);
    checkDuration("time", time);
    return thresholds.stream().map(r -> law().logTail(r / bin(), time)).toList();
  }

  @Override
  public Support span(double logFloor, double time) {
    Require.floor(logFloor);
    checkDuration("time", time);
    Support span = law().span(logFloor, time);
    Require.span(span);
    return span;
  }

  /** A finite support that is too wide for a span is treated as an infinite one. */
  @Override
  public Support defaultSpan(double time) {
    checkDuration("time", time);
    Support support = law().support(time);
    return (double) support.to() - (double) support.from() < Require.SPAN
        ? support
        : Stationary.super.defaultSpan(time);
  }

  @Override
  public Optional<double[]> logDoobWeights(double lambda) {
    Require.lambda(lambda);
    return Optional.of(generatingFunction().logDoobWeights(lambda));
  }

  @Override
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    Require.lambda(lambda);
    checkDuration("interval", interval);
    double variance = generatingFunction().cloningStepVariance(lambda, interval, tiltedDynamics);
    if (!Double.isFinite(variance)) {
      throw new NoExactAnswerException(
          "the variance of cloning is too large for a double at lambda = " + lambda);
    }
    return variance;
  }
}
