package org.tiltbench.reference.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The exact statistics of a time-additive observable Q, from the stationary state if there is one.
 * Implementations are safe to share between threads, and throw {@link NoExactAnswerException} past
 * their limits.
 */
public interface ExactSolution {
  /** ψ(λ) = lim (1/T) ln E[exp(λQ)]. */
  Bounded psi(double lambda);

  /** False only where ψ has no known value at all, as opposed to being past a limit. */
  default boolean knowsPsi(double lambda) {
    return true;
  }

  /** ψ_T(λ) = (1/T) ln E[exp(λQ)]. */
  Bounded psi(double lambda, double time);

  /** The width of a bin. Index k stands for Q in [(k − ½)·bin, (k + ½)·bin). */
  default double bin() {
    return 1;
  }

  /** ln of the probability (not the density) of each bin of the span, in order. */
  List<Bounded> logProbabilities(Support span, double time);

  /** ln P(Q > r) for each threshold r in units of Q, in order. */
  List<Bounded> logTails(List<Double> thresholds, double time);

  /** The smallest span that holds every bin with ln P ≥ {@code logFloor}. */
  Support span(double logFloor, double time);

  /** The whole support where that is finite, and otherwise every bin with P ≥ 1e-16. */
  default Support defaultSpan(double time) {
    return span(Math.log(1e-16), time);
  }

  /**
   * I(q) where q lies on or past an end of the range of Q/T, and empty inside it. No finite λ
   * attains the Legendre transform there, so {@link RateFunction} asks before it searches.
   */
  default Optional<Bounded> rateAtEdge(double q) {
    return Optional.empty();
  }

  /**
   * ln h for each state, up to a constant, where h is the leading right eigenvector of the tilted
   * dynamics. The rates w·exp(λq)·h(to)/h(from) of the Doob transform have the same local growth
   * rate in every state. Empty where the states are not enumerated.
   *
   * @throws NoExactAnswerException if the eigenvector does not converge
   */
  default Optional<double[]> logDoobWeights(double lambda) {
    return Optional.empty();
  }

  /** The A of the Gallavotti–Cohen symmetry ψ(λ) = ψ(−A − λ), where that holds. */
  OptionalDouble affinity();

  /**
   * N times the variance that one step of multinomial cloning with N walkers adds to ln Z, at large
   * N and late times. It fixes cloning's finite-population bias.
   *
   * @param tiltedDynamics whether the walkers jump at the tilted rates or at the plain ones
   */
  double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics);
}
