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
   * Draws walkers {@code from} up to {@code to} from the stationary state. Those of one call may be
   * correlated, so error bars must come from separate calls.
   *
   * @return the moves that it took
   */
  long start(Walkers walkers, int from, int to, UniformRandomProvider random);

  /** The moves that {@link #start} takes for each walker of a block of several hundred. */
  double startCost();

  /** Whether {@link #start} draws from the stationary state exactly, or only from near it. */
  boolean startsExactly();

  /**
   * The same system with another start, if this tilt may hold walkers in a phase that the
   * stationary start never finds. The long-time limit must not depend on which is used.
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

  /** A value that Q cannot pass in this time, upwards or downwards. */
  default double extremeCurrent(boolean upwards, double time) {
    return upwards ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /** Whether E[exp(λQ)] may be infinite, which no finite sample can show. */
  default boolean mayDiverge(double lambda) {
    return false;
  }

  /**
   * Whether the integrator's step is too long for the paths of this tilt to be within about 0.5%.
   */
  default boolean stepTooLong(double lambda) {
    return false;
  }

  /**
   * The Q of one rare hop, if a real Q grows by such hops and only wavers between them; or zero.
   */
  default double hop() {
    return 0;
  }

  /** The width of a histogram's bins, which are centred on its multiples. One suits a whole Q. */
  default double bin() {
    return 1;
  }

  /** The longest step of the integrator, or zero if the dynamics is simulated exactly. */
  default double step() {
    return 0;
  }

  /** Whether time passes in whole steps. */
  boolean discreteClock();

  /** The degrees of freedom, to which the memory and the variance of a walker are proportional. */
  int size();

  /** A rough time over which the system forgets its state. It sets defaults, never an answer. */
  double relaxationTime();
}
