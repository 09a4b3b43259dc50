package org.tiltbench.samplers.ring;

/**
 * The feature ln Σ_k exp(−|λ|·D_k), where D_k counts the hops that would close the ring up into one
 * jam behind particle k. It tells a particle that has just left a jam from one about to join it.
 * Distances cannot, since they are the same in a mirror.
 */
final class JamFeature {
  /** Keeps the second weight from underflowing. A steeper feature is a multiple of this one. */
  private static final double LARGEST_EXPONENT = 300;

  private final int sites;
  private final int particles;
  private final double steepness;
  private final double scale;
  private final double ownHop;
  private final long[] hops;
  private final double[] weights;
  private int leader;
  private double others;

  /** For a negative λ. It holds the state that it last looked at, and so belongs to one thread. */
  JamFeature(int sites, int particles, double lambda) {
    this.sites = sites;
    this.particles = particles;
    steepness = Math.min(-lambda, LARGEST_EXPONENT / sites);
    scale = -lambda / steepness;
    ownHop = Math.exp(-steepness * particles);
    hops = new long[particles];
    weights = new double[particles];
  }

  /**
   * Takes the holes ahead of each particle, in their order round the ring, and gives the feature.
   */
  double look(int[] gaps) {
    hops[0] = 0;
    for (int k = 1; k < particles; k++) {
      hops[0] += (long) k * gaps[k];
    }
    leader = 0;
    for (int k = 1; k < particles; k++) {
      hops[k] = hops[k - 1] + (long) particles * gaps[k - 1] - (sites - particles);
      leader = hops[k] < hops[leader] ? k : leader;
    }
    others = 0;
    for (int k = 0; k < particles; k++) {
      weights[k] = k == leader ? 0 : Math.exp(steepness * (hops[leader] - hops[k]));
      others += weights[k];
    }
    return scale * (Math.log1p(others) - steepness * hops[leader]);
  }

  /** A particle's hop lowers every D by one, but for its own, which gains one for each other. */
  double change(int particle) {
    double after =
        particle == leader ? others + ownHop : 1 + others - weights[particle] * (1 - ownHop);
    return scale * (steepness + Math.log(after / (1 + others)));
  }
}
