package org.tiltbench.reference.internal.programs;

import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/** The law of the sum of the lowest of some independent unit-exponential levels. */
public final class GroundState implements Law {
  private final int levels;
  private final int particles;
  private final Bins bins;
  private final Stages stages;
  private final double mean;
  private final Memo<Long, Bounded> binned = new Memo<>(Require.SPAN, this::integrate);

  public GroundState(int levels, int particles, Bins bins) {
    this.levels = levels;
    this.particles = particles;
    this.bins = bins;
    stages = new Stages(levels, particles);
    mean = IntStream.range(0, particles).mapToDouble(this::meanOfStage).sum();
  }

  private double meanOfStage(int i) {
    return (double) (particles - i) / (levels - i);
  }

  /** −Σ ln(1 − λ·mean of a stage), which diverges from λ = N/K on. */
  @Override
  public Bounded logMoment(double lambda) {
    double log = 0;
    for (int i = 0; i < particles; i++) {
      // One rounding, so the distance from the pole keeps its digits.
      double rest = Math.fma(-lambda, particles - i, levels - i) / (levels - i);
      if (rest <= 0) {
        return new Bounded(Double.POSITIVE_INFINITY, 0);
      }
      log -= rest < 0.5 ? Math.log(rest) : Math.log1p(-lambda * meanOfStage(i));
    }
    return new Bounded(log, (particles + 8) * Logs.EPSILON * Math.abs(log));
  }

  @Override
  public Bounded logProbability(long k) {
    return k < 0 ? new Bounded(Logs.ZERO, 0) : binned.get(k);
  }

  /** Subtracts on the side where the cumulative probabilities are small. */
  private Bounded integrate(long k) {
    double from = bins.lowerEdge(k);
    double to = from < 0 ? -from : ((double) k + 0.5) * bins.width();
    return to <= mean
        ? difference(stages.logBelow(to), stages.logBelow(from))
        : difference(stages.logAbove(from), stages.logAbove(to));
  }

  private static Bounded difference(Bounded larger, Bounded smaller) {
    double share = -Math.expm1(smaller.value() - larger.value());
    double relative = (larger.error() + (1 - share) * smaller.error()) / share;
    if (!(share > 0 && relative < 1e-3)) {
      throw new NoExactAnswerException("rounding hides the probability of a bin; widen the bin");
    }
    double log = larger.value() + Math.log(share);
    return new Bounded(log, 2 * relative + 2 * Math.ulp(log));
  }

  @Override
  public Bounded logTail(double threshold) {
    if (threshold == Double.POSITIVE_INFINITY) {
      return new Bounded(Logs.ZERO, 0);
    }
    if (threshold <= 0 || threshold >= mean) {
      return stages.logAbove(threshold);
    }
    // Near 1, the complement keeps the digits.
    Bounded below = stages.logBelow(threshold);
    double log = Math.log1p(-Math.exp(below.value()));
    return new Bounded(log, 2 * below.error() * Math.expm1(-log) + Math.ulp(log));
  }

  /** The density is log-concave, so the bins rise to one peak and then fall. */
  @Override
  public Support span(double logFloor) {
    // The law leans to the right, so the peak is no further out than the bin after the mean's.
    long peak = Bisection.first(0, bins.indexOf(mean) + 1, k -> logP(k + 1) <= logP(k));
    if (logP(peak) < logFloor) {
      throw new NoExactAnswerException("no value of Q has ln P of at least " + logFloor);
    }
    long reach = 1;
    while (logP(peak + reach) >= logFloor) {
      reach *= 2;
    }
    return new Support(
        Bisection.first(0, peak, k -> logP(k) >= logFloor),
        Bisection.first(peak, peak + reach, k -> logP(k) < logFloor) - 1);
  }

  private double logP(long k) {
    return logProbability(k).value();
  }

  @Override
  public Support defaultSpan() {
    return span(Math.log(1e-16));
  }
}
