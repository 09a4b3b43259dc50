package org.tiltbench.samplers.reaching.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Model;

/**
 * A Markov chain with an event. Its Q is 1 if the event happens, and otherwise 0, so the only
 * question is the tail past 0. A state is a row of whole numbers.
 */
public interface Passage extends Model {
  /**
   * A diagnostic of an event that was never seen: ln of a value that its chance is below at 95%.
   */
  String UPPER_BOUND = "log_p_upper_bound";

  /** What a state means for the event. */
  enum Fate {
    OPEN,
    REACHED,
    LOST
  }

  /** One state with its moves. It belongs to one thread. */
  interface Cursor {
    /** The live array. */
    int[] state();

    void start(UniformRandomProvider random);

    void set(int[] state);

    /** All of the model's, of which those that cannot be made have the rate 0. */
    int moves();

    /** On the discrete clock, in proportion to its chance. */
    double rate(int move);

    double escape();

    /** A move, in proportion to its rate. */
    int choose(double uniform);

    void make(int move);

    /** Overwrites an array with the state that a move would make. */
    void peek(int move, int[] into);
  }

  Cursor cursor();

  /** The limit, which may be infinite. */
  double time();

  Fate fate(int[] state);

  /** A number that grows towards the goal. */
  double progress(int[] state);

  /** Whether the user gave that number, as the level function. */
  boolean hasLevel();

  /** The places in a state that bear on the event, those that do so most directly first. */
  int[] telling();

  /** The plain moves that it takes to set a state. */
  double setUp();

  @Override
  default boolean hasLimit() {
    return false;
  }
}
