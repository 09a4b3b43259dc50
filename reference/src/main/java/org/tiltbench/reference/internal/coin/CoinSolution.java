package org.tiltbench.reference.internal.coin;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/** The binomial law of the heads Q. Time is the number of tosses, and ψ is per toss. */
public final class CoinSolution implements ExactSolution.Stationary {
  private static final int MAX_TOSSES = 100_000;

  private final double p;
  private final double logHeads;
  private final double logTails;
  private final Memo<Integer, Histogram> histograms = new Memo<>(4, this::binomial);

  /** A coin that shows heads with probability p, strictly between 0 and 1. */
  public CoinSolution(double p) {
    Require.openProbability("p", p);
    this.p = p;
    logHeads = Math.log(p);
    logTails = Math.log1p(-p);
  }

  private static int tosses(double time) {
    return Require.whole("tosses", time, 1, MAX_TOSSES);
  }

  /** Reweights the fair coin, because the library overflows for the smallest p. */
  private Histogram binomial(int tosses) {
    BinomialDistribution fair = new BinomialDistribution(tosses, 0.5);
    double[] logP = new double[tosses + 1];
    for (int k = 0; k <= tosses; k++) {
      logP[k] = fair.logProbability(k) + tosses * Logs.LN2 + k * logHeads + (tosses - k) * logTails;
    }
    return new Histogram(0, logP, Logs.ZERO, 8 * Logs.EPSILON * (tosses + 10), 8 * Logs.EPSILON);
  }

  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    double excess = p * Math.expm1(lambda);
    double psi = excess > -0.5 ? Math.log1p(excess) : Math.log((1 - p) + p * Math.exp(lambda));
    return new Bounded(psi, lambda == 0 ? 0 : 8 * Math.ulp(psi));
  }

  @Override
  public Bounded psi(double lambda, double time) {
    tosses(time);
    return psi(lambda);
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Require.span(span);
    Histogram histogram = histograms.get(tosses(time));
    return LongStream.rangeClosed(span.from(), span.to())
        .mapToObj(histogram::logProbability)
        .toList();
  }

  @Override
  public List<Bounded> logTails(List<Double> thresholds, double time) {
    thresholds.forEach(Require::threshold);
    return thresholds.stream().map(histograms.get(tosses(time))::logTail).toList();
  }

  @Override
  public Support span(double logFloor, double time) {
    return histograms.get(tosses(time)).span(logFloor);
  }

  @Override
  public Support defaultSpan(double time) {
    return new Support(0, tosses(time));
  }

  @Override
  public Optional<Bounded> rateAtEdge(double q) {
    if (q == 0 || q == 1) {
      double rate = q == 0 ? -logTails : -logHeads;
      return Optional.of(new Bounded(rate, Math.ulp(rate)));
    }
    return q < 0 || q > 1
        ? Optional.of(new Bounded(Double.POSITIVE_INFINITY, 0))
        : Optional.empty();
  }

  /** The interval is in tosses. Tilted walkers all carry one weight, so they add no variance. */
  @Override
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    Require.lambda(lambda);
    Require.duration("interval", interval);
    // The variance of one toss's weight over its squared mean.
    double spread = Math.expm1(lambda) / ((1 - p) + p * Math.exp(lambda));
    return tiltedDynamics ? 0 : Math.expm1(interval * Math.log1p(p * (1 - p) * spread * spread));
  }
}
