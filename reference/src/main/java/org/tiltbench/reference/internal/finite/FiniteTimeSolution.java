package org.tiltbench.reference.internal.finite;

import java.util.List;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;

/** A solution that reads every answer from the law of Q at one time. */
public abstract class FiniteTimeSolution
    implements ExactSolution.FiniteTimes, ExactSolution.Probabilities {
  /** How many times a solution remembers the law for. */
  public static final int CACHED_TIMES = 8;

  /** Checks the time, and gives the cached law. */
  protected abstract Law law(double time);

  @Override
  public Bounded psi(double lambda, double time) {
    Require.lambda(lambda);
    Bounded log = law(time).logMoment(lambda);
    return lambda == 0 ? new Bounded(0, 0) : new Bounded(log.value() / time, log.error() / time);
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Require.span(span);
    return LongStream.rangeClosed(span.from(), span.to())
        .mapToObj(law(time)::logProbability)
        .toList();
  }

  @Override
  public List<Bounded> logTails(List<Double> thresholds, double time) {
    thresholds.forEach(Require::threshold);
    return thresholds.stream().map(law(time)::logTail).toList();
  }

  @Override
  public Support span(double logFloor, double time) {
    Require.floor(logFloor);
    return law(time).span(logFloor);
  }

  @Override
  public Support defaultSpan(double time) {
    return law(time).defaultSpan();
  }
}
