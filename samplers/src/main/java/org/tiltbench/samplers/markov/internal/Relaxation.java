package org.tiltbench.samplers.markov.internal;

import org.tiltbench.samplers.markov.MarkovSystem;

/** What a tilt does to a system's time scales. */
public final class Relaxation {
  /** Relaxation times in a path for the limit, of which the first half is spent relaxing. */
  public static final double WANTED = 12;

  public static final double FEWEST_SOUND = 6;

  private Relaxation() {}

  /** How much sooner tilted walkers forget their state. Only a dynamics that runs faster does. */
  public static double speedUp(MarkovSystem system, double lambda) {
    double rate = Math.min(system.tilted(lambda).moveRate(), system.biased(lambda).moveRate());
    return Math.max(1, rate / system.natural().moveRate());
  }

  /**
   * Of paths under the weight exp(λQ), however they are sampled. Their gap grows more slowly than
   * their rate of moves.
   */
  public static double relaxationTime(MarkovSystem system, double lambda) {
    double speedUp = speedUp(system, lambda);
    return system.relaxationTime() / Math.max(Math.sqrt(speedUp), speedUp / 2);
  }
}
