package org.tiltbench.samplers.markov;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Model;

/** A Markov dynamics with a time-additive observable Q, simulated a block of walkers at a time. */
public interface MarkovSystem extends Model {
  /** Room for this many configurations. */
  Walkers walkers(int count);

  /**
   * Draws walkers {@code from} up to {@code to} from the stationary state, or with none from where
   * the system begins. Those of one call may be correlated, so error bars must come from separate
   * calls.
   *
   * @return the moves that it took
   */
  long start(Walkers walkers, int from, int to, UniformRandomProvider random);

  /** The moves that {@link #start} takes for each walker of a block of several hundred. */
  double startCost();

  /**
   * The same system with another start, if this tilt may hold walkers in a phase that the
   * stationary start never finds. The long-time limit must not depend on which is used. {@link
   * Metastable} can give several, by name.
   */
  default Optional<MarkovSystem> rivalStart(double lambda) {
    return Optional.empty();
  }

  /** Whether the natural dynamics keeps the law of {@link #start}. A growing system's does not. */
  default boolean stationary() {
    return true;
  }

  /** The unchanged dynamics. */
  Dynamics natural();

  /**
   * The unchanged dynamics, in a form under which walkers that share their random numbers merge.
   */
  default Dynamics coupled() {
    return natural();
  }

  /** Each rate multiplied by exp(λq): Giardinà, Kurchan and Peliti's eq. 10. */
  Dynamics tilted(double lambda);

  /** The system's best cheap guess at a dynamics whose paths are typical of the weight exp(λQ). */
  default Dynamics biased(double lambda) {
    return tilted(lambda);
  }

  /** Whether {@link #biased} gets no stronger beyond this tilt. */
  default boolean biasSaturated(double lambda) {
    return false;
  }

  /** The biases that Kundu, Sabhapandit and Dhar use for this system, if any. */
  default List<Dynamics> paperBiases() {
    return List.of();
  }

  /** The longest step of the integrator, or zero if the dynamics is simulated exactly. */
  default double step() {
    return 0;
  }

  @Override
  default boolean continuous() {
    return step() > 0;
  }

  /** As {@link #extremeCurrent}, but over an interval from any state. */
  default double extremeIncrement(boolean upwards, double interval) {
    return extremeCurrent(upwards, interval);
  }

  /**
   * A value below which ψ_T cannot lie, or ψ if the time is infinite. It serves only to doubt an
   * estimate.
   */
  default double leastPsi(double lambda, double time) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Whether it has any changed dynamics, or noise that steers it. A kicked flow has neither. */
  default boolean steerable() {
    return true;
  }

  /** The time between cloning's selections, or zero to choose it from the rate of moves. */
  default double selectionInterval() {
    return 10 * step();
  }

  /** The degrees of freedom, to which the memory and the variance of a walker are proportional. */
  int size();

  /** A rough time over which the system forgets its state. It sets defaults, never an answer. */
  double relaxationTime();
}
