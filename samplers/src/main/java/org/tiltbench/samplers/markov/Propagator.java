package org.tiltbench.samplers.markov;

/**
 * A dynamics bound to one time interval and one random stream. It belongs to one thread, and keeps
 * no random number from one call for the next.
 */
public interface Propagator {
  /**
   * Advances walkers {@code from} up to {@code to} independently, and overwrites their increments.
   *
   * @return the moves that it took
   */
  long advance(Walkers walkers, int from, int to, Increments increments);
}
