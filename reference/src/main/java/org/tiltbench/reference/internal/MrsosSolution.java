package org.tiltbench.reference.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.mrsos.Growth;
import org.tiltbench.reference.internal.mrsos.Magnetisation;

/**
 * The magnetisation of a restricted solid-on-solid film that grows from an empty floor. Time is in
 * whole sweeps. The film has no stationary state, so only finite times have answers.
 */
public final class MrsosSolution implements ExactSolution {
  private final double bin;
  private final Memo<Integer, Magnetisation> laws;

  /**
   * Checks the parameters and does no other work, so a film too wide to enumerate is refused only
   * when it is asked a question.
   *
   * @param perSpin whether Q is m = M/N, which is 0 for an empty film, or M itself
   * @param bin the width of a bin of m; M has bins of 1 whatever this is
   */
  public MrsosSolution(int width, double coupling, double mu, boolean perSpin, double bin) {
    Limits.checkBetween("width", width, 2, 1e6);
    // Within these no configuration that can be enumerated has a probability that underflows.
    Limits.checkBetween("coupling", coupling, -5, 5);
    Limits.checkBetween("mu", mu, -10, 10);
    this.bin = perSpin ? bin : 1;
    Limits.checkBetween("bin", this.bin, 2e-5, 1e12);
    Growth growth = new Growth(width, coupling, mu);
    laws = new Memo<>(8, sweeps -> new Magnetisation(growth, sweeps, perSpin, this.bin));
  }

  private Magnetisation law(double time) {
    if (!(time >= 1 && time == Math.rint(time))) {
      throw new NoExactAnswerException(
          "time must be a whole number of sweeps, at least 1, not " + time);
    }
    return laws.get((int) time);
  }

  private static NoExactAnswerException noLimit() {
    return new NoExactAnswerException(
        "mrsos has no exact answer in the long-time limit; give --time");
  }

  @Override
  public double bin() {
    return bin;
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
    return law(time).span(logFloor);
  }

  @Override
  public Support defaultSpan(double time) {
    return span(Logs.ZERO, time);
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
