package org.tiltbench.samplers.markov;

/** What each walker gathered over one interval, indexed as the walkers are. */
public final class Increments {
  private final double[] current;
  private final double[] logLikelihoodRatio;

  public Increments(int walkers) {
    current = new double[walkers];
    logLikelihoodRatio = new double[walkers];
  }

  /** The increments of Q: the live array. */
  public double[] current() {
    return current;
  }

  /** ln(natural probability / simulated probability) of each piece of path: the live array. */
  public double[] logLikelihoodRatio() {
    return logLikelihoodRatio;
  }
}
