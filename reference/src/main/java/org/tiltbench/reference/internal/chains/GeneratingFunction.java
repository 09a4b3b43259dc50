package org.tiltbench.reference.internal.chains;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.eigenvalues.Perron;
import org.tiltbench.reference.internal.eigenvalues.PerronSolver;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.eigenvalues.TrialVector;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/** E[exp(λQ)] of any jump process at long and at finite times, from its tilted generator. */
public final class GeneratingFunction {
  /** Entries of eigenvectors that are kept for reuse. */
  private static final int KEPT_ENTRIES = 1 << 21;

  private final Tilting tilting;
  private final OptionalInt first;
  private final PerronSolver solver;
  private final Memo<Double, Perron> perron;
  private final Memo<Double, Enclosure> rates = new Memo<>(4096, this::rate);
  private final Lazy<StationaryLaw> stationary;

  /** In continuous time. */
  public GeneratingFunction(JumpProcess process, DoubleFunction<List<WideVector>> guesses) {
    this(process, guesses, new ContinuousClock());
  }

  /**
   * @param guesses at the right eigenvector for each λ; all ones will do, but better ones save time
   */
  public GeneratingFunction(
      JumpProcess process, DoubleFunction<List<WideVector>> guesses, LatticeClock clock) {
    this(
        new LatticeTilting(process, guesses, clock),
        PerronSolver.forLattice(process.generator),
        OptionalInt.empty());
  }

  /** Finite times begin in one state if that is given, and otherwise in the stationary law. */
  public GeneratingFunction(Tilting tilting, PerronSolver solver, OptionalInt first) {
    this.first = first;
    this.tilting = tilting;
    this.solver = solver;
    MetzlerMatrix generator = tilting.generator();
    perron =
        new Memo<>(
            Math.max(2, Math.min(4096, KEPT_ENTRIES / generator.size())),
            lambda -> solve(tilting.tilted(lambda)));
    stationary =
        new Lazy<>(() -> StationaryLaw.of(generator, solver, tilting.tilted(0).leftGuesses()));
  }

  private Perron solve(Propagation propagation) {
    return solver.solve(propagation.matrix(), propagation.guesses());
  }

  private Enclosure rate(double lambda) {
    Propagation tilted = tilting.tilted(lambda);
    Enclosure root =
        Perron.evidentRoot(tilted.matrix(), tilted.guesses())
            .orElseGet(() -> perron.get(lambda).root());
    return tilted.clock().rate(root);
  }

  /**
   * The right eigenvector as far as it was found, which is a good gauge even if it is not accurate.
   */
  public WideVector gauge(double lambda) {
    return perron.get(lambda).vector();
  }

  public StationaryLaw stationaryLaw() {
    return stationary.get();
  }

  public StationaryLaw startLaw() {
    return first.isPresent()
        ? StationaryLaw.inOneState(first.getAsInt(), tilting.generator().size())
        : stationary.get();
  }

  public Bounded psi(double lambda) {
    return lambda == 0 ? new Bounded(0, 0) : rates.get(lambda).bounded();
  }

  public Bounded psi(double lambda, double time) {
    if (lambda == 0) {
      return new Bounded(0, 0);
    }
    Perron leading = perron.get(lambda);
    StationaryLaw start = startLaw();
    Propagation propagation = tilting.tilted(lambda);
    MetzlerMatrix tilted = propagation.matrix();
    Clock clock = propagation.clock();
    WideVector ones = WideVector.ones(tilted.size());
    // The row sums bound ψ_T at every T, and are the best bound at the very shortest.
    return clock
        .growthRate(tilted, leading, time, start.probability(), ones)
        .widened(start.error() / time)
        .intersect(fromAnyStart(clock, leading, time))
        .intersect(clock.rate(new TrialVector(tilted, ones).bounds))
        .bounded();
  }

  /** Needs no stationary law: the all-ones vector lies between two multiples of the eigenvector. */
  private static Enclosure fromAnyStart(Clock clock, Perron leading, double time) {
    var logs = Arrays.stream(leading.vector().logs()).summaryStatistics();
    double slack = 8 * Logs.EPSILON * (1 + Math.abs(logs.getMax()) + Math.abs(logs.getMin()));
    return clock.rate(leading.growth()).widened((logs.getMax() - logs.getMin() + slack) / time);
  }

  /** ln of the right eigenvector, whose greatest entry is 1. */
  public double[] logDoobWeights(double lambda) {
    WideVector h = perron.get(lambda).vector();
    TrialVector trial = new TrialVector(tilting.tilted(lambda).matrix(), h);
    if (!trial.converged() && !(trial.bounds.width() < 1e-11 * Math.abs(trial.bounds.estimate()))) {
      throw new NoExactAnswerException(
          "the Doob transform cannot be computed accurately at lambda = " + lambda);
    }
    double[] logs = h.logs();
    double greatest = Arrays.stream(logs).max().orElseThrow();
    return Arrays.stream(logs).map(log -> log - greatest).toArray();
  }

  /** ⟨r, exp(Δ·L₂) h²⟩ / (exp(2Δψ) ⟨r, h⟩²) − 1, where L₂ generates the squared weights. */
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    if (lambda == 0) {
      return 0;
    }
    Perron leading = perron.get(lambda);
    WideVector h = leading.vector();
    Propagation tilted = tilting.tilted(lambda);
    Clock clock = tilted.clock();
    checkAccuracy(lambda, interval * clock.rate(leading.growth()).width());
    Perron law = solver.solveFurther(tilted.matrix().transposed(), tilted.leftGuesses());
    checkAccuracy(lambda, interval * clock.rate(law.growth()).width());
    WideVector r = law.vector();
    Propagation squared =
        tiltedDynamics ? tilting.squaredWeights(lambda) : tilting.tilted(2 * lambda);
    Perron second = solver.solveFurther(squared.matrix(), squared.guesses());
    Enclosure growth =
        squared.clock().growthRate(squared.matrix(), second, interval, r, h.times(h));
    double eigenvectors = clock.rate(leading.growth()).width() + clock.rate(law.growth()).width();
    checkAccuracy(lambda, interval * (growth.width() + eigenvectors));
    double logNorm = r.logSum() - 2 * r.times(h).logSum();
    double psi = clock.rate(leading.root()).estimate();
    return Math.max(0, Math.expm1(interval * (growth.estimate() - 2 * psi) + logNorm));
  }

  private static void checkAccuracy(double lambda, double logError) {
    if (!(logError < 1e-4)) {
      throw new NoExactAnswerException(
          "the variance of cloning cannot be computed accurately at lambda = " + lambda);
    }
  }
}
