package org.tiltbench.reference.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** E[exp(λQ)] of any jump process at long and at finite times, from its tilted generator. */
final class GeneratingFunction {
  /** Entries of eigenvectors that are kept for reuse. */
  private static final int KEPT_ENTRIES = 1 << 21;

  private final JumpProcess process;
  private final DoubleFunction<List<WideVector>> guesses;
  private final Clock clock;
  private final Memo<Double, Perron> perron;
  private final Memo<Double, Enclosure> roots = new Memo<>(4096, this::root);
  private final Lazy<StationaryLaw> stationary;

  /** In continuous time. */
  GeneratingFunction(JumpProcess process, DoubleFunction<List<WideVector>> guesses) {
    this(process, guesses, new ContinuousClock());
  }

  /**
   * @param guesses at the right eigenvector for each λ; all ones will do, but better ones save time
   */
  GeneratingFunction(JumpProcess process, DoubleFunction<List<WideVector>> guesses, Clock clock) {
    this.process = process;
    this.clock = clock;
    this.guesses = guesses;
    perron =
        new Memo<>(
            Math.max(2, Math.min(4096, KEPT_ENTRIES / process.states())),
            lambda -> Perron.of(process.tilted(lambda), guesses.apply(lambda)));
    stationary = new Lazy<>(() -> StationaryLaw.of(process, leftGuesses(0)));
  }

  private Enclosure root(double lambda) {
    return Perron.evidentRoot(process.tilted(lambda), guesses.apply(lambda))
        .orElseGet(() -> perron.get(lambda).root());
  }

  /** A gauge that multiplies the right eigenvector divides the left one. */
  private List<WideVector> leftGuesses(double lambda) {
    return guesses.apply(lambda).stream().map(WideVector::reciprocal).toList();
  }

  StationaryLaw stationaryLaw() {
    return stationary.get();
  }

  Bounded psi(double lambda) {
    return lambda == 0 ? new Bounded(0, 0) : clock.rate(roots.get(lambda)).bounded();
  }

  Bounded psi(double lambda, double time) {
    if (lambda == 0) {
      return new Bounded(0, 0);
    }
    Perron leading = perron.get(lambda);
    StationaryLaw start = stationary.get();
    MetzlerMatrix tilted = process.tilted(lambda);
    WideVector ones = WideVector.ones(process.states());
    // The row sums bound ψ_T at every T, and are the best bound at the very shortest.
    return clock
        .growthRate(tilted, leading, time, start.probability(), ones)
        .widened(start.error() / time)
        .intersect(fromAnyStart(leading, time))
        .intersect(clock.rate(new TrialVector(tilted, ones).bounds))
        .bounded();
  }

  /** Needs no stationary law: the all-ones vector lies between two multiples of the eigenvector. */
  private Enclosure fromAnyStart(Perron leading, double time) {
    var logs = Arrays.stream(leading.vector().logs()).summaryStatistics();
    double slack = 8 * Logs.EPSILON * (1 + Math.abs(logs.getMax()) + Math.abs(logs.getMin()));
    return clock.rate(leading.growth()).widened((logs.getMax() - logs.getMin() + slack) / time);
  }

  /** ln of the right eigenvector, whose greatest entry is 1. */
  double[] logDoobWeights(double lambda) {
    WideVector h = perron.get(lambda).vector();
    TrialVector trial = new TrialVector(process.tilted(lambda), h);
    if (!trial.converged() && !(trial.bounds.width() < 1e-11 * Math.abs(trial.bounds.estimate()))) {
      throw new NoExactAnswerException(
          "the Doob transform cannot be computed accurately at lambda = " + lambda);
    }
    double[] logs = h.logs();
    double greatest = Arrays.stream(logs).max().orElseThrow();
    return Arrays.stream(logs).map(log -> log - greatest).toArray();
  }

  /** ⟨r, exp(Δ·L₂) h²⟩ / (exp(2Δψ) ⟨r, h⟩²) − 1, where L₂ generates the squared weights. */
  double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    if (lambda == 0) {
      return 0;
    }
    Perron leading = perron.get(lambda);
    WideVector h = leading.vector();
    Perron law = Perron.of(process.tilted(lambda).transposed(), leftGuesses(lambda));
    WideVector r = law.vector();
    MetzlerMatrix squared =
        tiltedDynamics
            ? clock.squaredWeightsOfTiltedDynamics(process, lambda)
            : process.tilted(2 * lambda);
    Perron second =
        tiltedDynamics ? Perron.of(squared, guesses.apply(lambda)) : perron.get(2 * lambda);
    Enclosure growth = clock.growthRate(squared, second, interval, r, h.times(h));
    double eigenvectors = clock.rate(leading.growth()).width() + clock.rate(law.growth()).width();
    if (!(interval * (growth.width() + eigenvectors) < 1e-4)) {
      throw new NoExactAnswerException(
          "the variance of cloning cannot be computed accurately at lambda = " + lambda);
    }
    double logNorm = r.logSum() - 2 * r.times(h).logSum();
    double psi = clock.rate(leading.root()).estimate();
    return Math.max(0, Math.expm1(interval * (growth.estimate() - 2 * psi) + logNorm));
  }
}
