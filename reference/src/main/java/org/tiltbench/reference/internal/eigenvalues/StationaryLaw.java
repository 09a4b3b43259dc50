package org.tiltbench.reference.internal.eigenvalues;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * The stationary probabilities of a jump process.
 *
 * @param error bounds the error of the logarithm of every one of them; infinite if unproved
 */
public record StationaryLaw(WideVector probability, double error) {
  /**
   * A wide vector has no zeros, so this logarithm stands for them. No tilt within the limits makes
   * up for it.
   */
  private static final double NEVER = -1e5;

  /** In multiplications. */
  private static final double MOST_ELIMINATED = 2e8;

  /** A start in one state, in the same form. */
  public static StationaryLaw inOneState(int state, int size) {
    return new StationaryLaw(WideVector.exp(size, i -> i == state ? 0 : NEVER), 0);
  }

  /** With minus infinity where a start in one state has no weight. */
  public double[] logs() {
    return Arrays.stream(probability.logs())
        .map(log -> error == 0 && log < NEVER / 2 ? Logs.ZERO : log)
        .toArray();
  }

  public static StationaryLaw of(
      MetzlerMatrix generator, PerronSolver solver, List<WideVector> guesses) {
    Optional<EliminationOrder> quick = solver.quickOrder();
    if (quick.isPresent()) {
      return eliminated(quick.get(), generator);
    }
    MetzlerMatrix forward = generator.transposed();
    WideVector weights = solver.solveFurther(forward, guesses).vector();
    StationaryLaw law = normalised(weights, certify(new TrialVector(forward, weights)));
    return law.error < 1e-8
        ? law
        : solver.anyOrder().map(order -> eliminated(order, generator)).orElse(law);
  }

  /** Of any irreducible generator, whose diagonal is not read. Empty if that would take long. */
  public static Optional<StationaryLaw> byElimination(MetzlerMatrix generator) {
    return MinimumDegree.order(generator, MOST_ELIMINATED)
        .map(order -> eliminated(order, generator));
  }

  /**
   * Removing a state perturbs the rates out of its d neighbours by five roundings, and so the law
   * by 10d, by the Markov chain tree theorem. Back-substitution adds 2d + 8, and reading the rates
   * perturbs those of every state.
   */
  private static StationaryLaw eliminated(EliminationOrder order, MetzlerMatrix generator) {
    double removals = Logs.EPSILON * (6.0 * order.later.length + 4.0 * order.size());
    return normalised(
        Elimination.stationaryWeights(order, generator),
        removals + 2 * order.size() * generator.rounding);
  }

  private static StationaryLaw normalised(WideVector weights, double error) {
    double total = weights.logSum();
    double largest = Arrays.stream(weights.logs()).map(Math::abs).max().orElseThrow();
    return new StationaryLaw(
        weights.times(WideVector.exp(weights.size(), i -> -total)),
        error + 8 * Logs.EPSILON * (1 + largest));
  }

  /**
   * A small residual proves nothing if the chain mixes slowly. The ratio x of true to computed
   * weights solves (G + ρ) x = 0, for the time-reversed generator G and the residuals ρ. Pin x = 1
   * at one state. If t ≥ 0 has −G t ≥ |ρ| at all others, as a multiple of the mean time to reach
   * that state does, the maximum principle gives |x − 1| ≤ max t / (1 − max t).
   */
  private static double certify(TrialVector trial) {
    MetzlerMatrix reversed = trial.doob;
    int pin = 0;
    for (int i = 0; i < reversed.size(); i++) {
      pin = trial.vector.ratio(i, pin) > 1 ? i : pin;
    }
    double[] source = new double[reversed.size()];
    source[pin] = -1;
    double[] time = new PoissonEquation(reversed, 0).solve(source, 1e-9);
    double multiple = 0;
    double longest = 0;
    for (int i = 0; i < time.length; i++) {
      double descent = 0;
      for (int e = reversed.start[i]; e < reversed.start[i + 1]; e++) {
        double term = reversed.value[e] * (time[i] - time[reversed.column[e]]);
        descent += term - reversed.rounding * Math.abs(term);
      }
      if (i != pin) {
        if (!(descent > 0)) {
          return Double.POSITIVE_INFINITY;
        }
        multiple = Math.max(multiple, (Math.abs(trial.growth[i]) + trial.noise[i]) / descent);
        longest = Math.max(longest, time[i] - time[pin]);
      }
    }
    double t = multiple * longest;
    // x lies between (1 − 2t)/(1 − t) and 1/(1 − t), and normalising can set one against the other.
    return t < 0.5 ? -Math.log1p(-2 * t) : Double.POSITIVE_INFINITY;
  }
}
