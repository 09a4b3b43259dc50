package org.tiltbench.validation.plugin;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.table.Transition;

/**
 * Collects one problem. It needs a simulation, a chain or both. Each exact answer that it states
 * takes the place of the chain's, and gets checks of its own. Only tiltbench implements this, so it
 * may gain methods.
 */
public interface Definition {
  /** What the samplers run. With none, the chain is simulated. */
  Definition simulation(Model model);

  /**
   * The problem as a Markov chain, from which every exact answer follows.
   *
   * @param transitions with states numbered from zero
   * @param dwell by state, what Q gains there in unit time, or in each step that starts there
   * @param discreteClock whether the rates are probabilities in one step
   */
  Definition chain(List<Transition> transitions, IntToDoubleFunction dwell, boolean discreteClock);

  /** The exact ψ(λ). */
  Definition psi(DoubleUnaryOperator ofLambda);

  /** The exact ψ_T(λ). */
  Definition finiteTimePsi(DoubleBinaryOperator ofLambdaAndTime);

  /**
   * The exact law of Q: for a time, ln P by the index of the bin. Bin k is centred on k times the
   * simulation's bin, and one that is left out is taken to be impossible.
   */
  Definition logProbabilities(DoubleFunction<Map<Long, Double>> ofTime);

  /** The A of the symmetry ψ(λ) = ψ(−A − λ). */
  Definition affinity(double affinity);

  /** The absolute error of the stated answers, beyond rounding. It is zero by default. */
  Definition error(double error);

  /** The default observation time. */
  Definition time(double time);

  /** The tilts that are benchmarked, of both signs. The checks stay between them. */
  Definition tilts(List<Double> lambdas);
}
