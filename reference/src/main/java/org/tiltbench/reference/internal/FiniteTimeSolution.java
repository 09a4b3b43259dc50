package org.tiltbench.reference.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.finite.Law;

/** A solution that reads every answer from the law of Q at one time. */
abstract class FiniteTimeSolution implements ExactSolution {
  /** How many times a solution remembers the law for. */
  static final int CACHED_TIMES = 8;

  private final String name;

  FiniteTimeSolution(String name) {
    this.name = name;
  }

  /** Checks the time, and gives the cached law. */
  abstract Law law(double time);

  private NoExactAnswerException noLimit() {
    return new NoExactAnswerException(
        name + " has no exact answer in the long-time limit; give --time");
  }

  @Override
  public Bounded psi(double lambda) {
    throw noLimit();
  }

  @Override
  public Bounded psi(double lambda, double time) {
    Limits.checkLambda(lambda);
    Bounded log = law(time).logMoment(lambda);
    return lambda == 0 ? new Bounded(0, 0) : new Bounded(log.value() / time, log.error() / time);
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Limits.checkSpan(span);
    return LongStream.rangeClosed(span.from(), span.to())
        .mapToObj(law(time)::logProbability)
        .toList();
  }

  @Override
  public List<Bounded> logTails(List<Double> thresholds, double time) {
    thresholds.forEach(Limits::checkThreshold);
    return thresholds.stream().map(law(time)::logTail).toList();
  }

  @Override
  public Support span(double logFloor, double time) {
    Limits.checkFloor(logFloor);
    return law(time).span(logFloor);
  }

  @Override
  public Support defaultSpan(double time) {
    return law(time).defaultSpan();
  }

  @Override
  public OptionalDouble affinity() {
    return OptionalDouble.empty();
  }

  @Override
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    throw noLimit();
  }
}
