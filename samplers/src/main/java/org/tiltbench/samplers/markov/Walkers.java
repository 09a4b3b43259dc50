package org.tiltbench.samplers.markov;

/** A block of configurations of one system. Threads may work on separate ranges at once. */
public interface Walkers {
  /**
   * Makes each walker i from {@code from} up to {@code to} a copy of walker parents[i] of source.
   */
  void copy(Walkers source, int[] parents, int from, int to);
}
