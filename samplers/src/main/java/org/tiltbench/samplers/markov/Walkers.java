package org.tiltbench.samplers.markov;

/** A block of configurations of one system. Threads may work on separate ranges at once. */
public interface Walkers {
  /**
   * Makes each walker i from {@code from} up to {@code to} a copy of walker parents[i] of source.
   */
  void copy(Walkers source, int[] parents, int from, int to);

  /**
   * Whether two walkers are in one state. Answering false is always safe, but slows path sampling.
   */
  default boolean same(int walker, Walkers others, int other) {
    return false;
  }

  /** A walker as numbers to draw: the occupations of its sites, or its coordinates. */
  default double[] picture(int walker) {
    return new double[0];
  }
}
