package org.tiltbench.samplers.heat;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * How the two baths are changed. Each updates its velocity as before, times exp(g) and normalised,
 * where g is quadratic and its gradient in that velocity is the bath's row times the state. That is
 * the extra force 2D·row·state, at an unchanged noise strength.
 */
record BathBias(RealVector left, RealVector right) {
  /** Frictions lowered by 2D times these: the kind of bias in Kundu, Sabhapandit and Dhar. */
  static BathBias ofFrictions(HarmonicChain chain, double left, double right) {
    BathBias bias =
        new BathBias(
            new ArrayRealVector(chain.dimension()), new ArrayRealVector(chain.dimension()));
    bias.left.setEntry(0, left);
    bias.right.setEntry(chain.last(), right);
    return bias;
  }

  BathBias plus(double factor, BathBias other) {
    return new BathBias(left.combine(1, factor, other.left), right.combine(1, factor, other.right));
  }

  /**
   * The form Σ D·(row·x)(other row·x). With itself, it is what a bias adds to the weight's growth.
   */
  RealMatrix power(BathBias other, HarmonicChain chain) {
    return left.outerProduct(other.left)
        .scalarMultiply(chain.left().diffusivity())
        .add(right.outerProduct(other.right).scalarMultiply(chain.right().diffusivity()));
  }

  /** Whether the chain still has a steady state. */
  boolean confines(HarmonicChain chain) {
    return Lyapunov.slowestDecay(drift(chain)) > 0;
  }

  RealMatrix drift(HarmonicChain chain) {
    RealMatrix drift = chain.drift();
    for (int axis = 0; axis < chain.dimension(); axis++) {
      drift.addToEntry(0, axis, 2 * chain.left().diffusivity() * left.getEntry(axis));
      drift.addToEntry(chain.last(), axis, 2 * chain.right().diffusivity() * right.getEntry(axis));
    }
    return drift;
  }
}
