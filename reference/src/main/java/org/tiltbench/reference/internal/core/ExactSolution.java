package org.tiltbench.reference.internal.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known exactly of a time-additive observable Q, from the stationary state if there is one.
 * A solution implements the sub-interface of each part that it has. All are safe to share between
 * threads, and throw {@link NoExactAnswerException} past their limits.
 */
public interface ExactSolution {
  default <T extends ExactSolution> Optional<T> offer(Class<T> part) {
    return Optional.of(this).filter(part::isInstance).map(part::cast);
  }

  default <T extends ExactSolution> T get(Class<T> part) {
    return offer(part).orElseThrow(() -> new NoExactAnswerException(lack(part)));
  }

  /** What a user is told who asks for a part that is not offered. */
  default String lack(Class<? extends ExactSolution> part) {
    return "this problem has no exact answer "
        + (part == Limit.class ? "in the long-time limit; give --time" : "to this question");
  }

  /** Whether its errors are bounds. Otherwise they are estimates. */
  default boolean certified() {
    return true;
  }

  /**
   * Whether each answer takes seconds, so that none is asked for only to choose a tilt or to draw a
   * curve.
   */
  default boolean costly() {
    return false;
  }

  /** The A of the Gallavotti–Cohen symmetry ψ(λ) = ψ(−A − λ), where that holds. */
  default OptionalDouble affinity() {
    return OptionalDouble.empty();
  }

  /** The long-time limit. */
  interface Limit extends ExactSolution {
    /** ψ(λ) = lim (1/T) ln E[exp(λQ)]. */
    Bounded psi(double lambda);

    /** False only where ψ has no known value at all, as opposed to being past a limit. */
    default boolean knowsPsi(double lambda) {
      return true;
    }

    /**
     * I(q) where q lies on or past an end of the range of Q/T, and empty inside it. No finite λ
     * attains the Legendre transform there, so {@link RateFunction} asks before it searches.
     */
    default Optional<Bounded> rateAtEdge(double q) {
      return Optional.empty();
    }
  }

  /**
   * The derivatives of ψ at zero, where a solution has a better way to them than {@link
   * Derivatives}.
   */
  interface Cumulants extends ExactSolution {
    /** The first so many: the mean of Q in unit time, its variance, and so on. */
    List<Bounded> cumulants(int orders);
  }

  /** The generating function at a finite time. */
  interface FiniteTimes extends ExactSolution {
    /** ψ_T(λ) = (1/T) ln E[exp(λQ)]. */
    Bounded psi(double lambda, double time);

    /**
     * As {@link Limit#rateAtEdge}, at this time. It may cost a distribution, so it is asked only
     * after a search has failed.
     */
    default Optional<Bounded> rateAtEdge(double q, double time) {
      return Optional.empty();
    }
  }

  /** The law of Q at a finite time. */
  interface Probabilities extends ExactSolution {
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
  }

  /** The chance of an event, for a problem that states one. */
  interface Reaching extends ExactSolution {
    /** Its error is absolute in the logarithm, and so relative in the chance. */
    Bounded logChance();
  }

  /** The leading right eigenvector h of the tilted dynamics. */
  interface DoobTransform extends ExactSolution {
    /**
     * ln h for each state, up to a constant. The rates w·exp(λq)·h(to)/h(from) have the same local
     * growth rate in every state. Empty where the states are too many to list.
     */
    Optional<double[]> logDoobWeights(double lambda);
  }

  /** What fixes cloning's finite-population bias. */
  interface StepVariance extends ExactSolution {
    /**
     * N times the variance that one step of multinomial cloning with N walkers adds to ln Z, at
     * large N and late times.
     *
     * @param tiltedDynamics whether the walkers jump at the tilted rates or at the plain ones
     */
    double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics);
  }

  /** The transport coefficients of a chaotic system. */
  interface Transport extends ExactSolution {
    /** Those that are known at these parameters, by name. */
    Map<String, Double> coefficients();
  }

  /** The parts that the tilted generator of a stationary Markov process gives. */
  interface Stationary extends Limit, FiniteTimes, Probabilities, StepVariance {}
}
