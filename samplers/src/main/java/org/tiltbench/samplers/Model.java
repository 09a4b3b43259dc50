package org.tiltbench.samplers;

import java.util.Optional;

/**
 * A system with an observable Q. Each kind of system extends this, and each algorithm is written
 * against one kind. Models are immutable and safe to share between threads.
 */
public interface Model {
  /** Whether time passes in whole steps. */
  boolean discreteClock();

  /** Whether a run can reach the long-time limit. Otherwise ψ is asked at a finite time only. */
  default boolean hasLimit() {
    return true;
  }

  /** Whether a finite time starts from the law that the problem states, or only from near it. */
  default boolean startsExactly() {
    return true;
  }

  /** A value that Q cannot pass in this time, upwards or downwards. */
  default double extremeCurrent(boolean upwards, double time) {
    return upwards ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /** The width of a histogram's bins, which are centred on its multiples. One suits a whole Q. */
  default double bin() {
    return 1;
  }

  /** Whether Q has a density, so that its bins are only a choice of display. */
  default boolean continuous() {
    return false;
  }

  /**
   * The Q of one rare hop, if a real Q grows by such hops and only wavers between them; or zero.
   */
  default double hop() {
    return 0;
  }

  /** Whether E[exp(λQ)] may be infinite at this time, which no finite sample can show. */
  default boolean mayDiverge(double lambda) {
    return false;
  }

  /**
   * What else it knows against any estimate at this tilt, with a remedy. Zero stands for a
   * probability.
   */
  default Optional<String> caveat(double lambda) {
    return Optional.empty();
  }
}
