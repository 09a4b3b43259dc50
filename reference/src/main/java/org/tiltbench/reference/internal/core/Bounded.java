package org.tiltbench.reference.internal.core;

/**
 * A computed number and how far the true one can be from it.
 *
 * @param value the number; minus infinity for the logarithm of an impossible event, and plus
 *     infinity for a divergent moment
 * @param error an absolute bound, or an estimate of one where the solution says so
 * @param estimated whether this error is an estimate, although its solution certifies others
 */
public record Bounded(double value, double error, boolean estimated) {
  public Bounded(double value, double error) {
    this(value, error, false);
  }

  public Bounded estimatedIf(boolean uncertified) {
    return new Bounded(value, error, estimated || uncertified);
  }
}
