package org.tiltbench.samplers.internal;

import org.tiltbench.samplers.Model;

/**
 * The furthest value of Q that any path reached in the direction of λ, and the weight found there.
 *
 * <p>Many paths tied at that value give a large effective sample size. But if they hold much of the
 * weight, the next value, which nobody saw, would probably have held more.
 */
public final class Frontier {
  /** The most that whole paths at the frontier may hold of a sound estimate. */
  public static final double LARGEST_SHARE = 0.1;

  private final double hop;
  private final double direction;
  private double furthest = Double.NEGATIVE_INFINITY;
  private WeightSum weight = new WeightSum();

  public Frontier(Model system, double lambda) {

    hop = system.hop();
    direction = Math.signum(lambda);
  }

  /** Whether a path with this Q is as far out as any so far. */
  public boolean matters(double current) {
    return direction * level(current) >= furthest;
  }

  public void see(double current, double logWeight) {
    if (reaches(direction * level(current))) {
      weight.add(logWeight);
    }
  }

  /** Where Q grows by rare hops, paths with as many hops are tied, however they waver. */
  public double level(double current) {
    return hop > 0 ? hop * Math.rint(current / hop) : current;
  }

  public void add(Frontier other) {
    if (reaches(other.furthest)) {
      weight.add(other.weight, 0);
    }
  }

  private boolean reaches(double distance) {
    if (distance > furthest) {
      furthest = distance;
      weight = new WeightSum();
    }
    return distance == furthest;
  }

  /**
   * Its share of a total weight; zero if it is at the bound of Q in that direction, or λ is zero.
   */
  public double openShare(double bound, double logTotal) {
    boolean closed = direction == 0 || furthest >= direction * bound;
    return closed ? 0 : Math.exp(weight.log() - logTotal);
  }
}
