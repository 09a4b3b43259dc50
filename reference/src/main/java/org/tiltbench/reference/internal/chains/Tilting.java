package org.tiltbench.reference.internal.chains;

import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/** The matrices behind the moments of a chain's Q. */
public interface Tilting {
  /** A generator with the chain's stationary law. */
  MetzlerMatrix generator();

  /** Evolves exp(λQ). */
  Propagation tilted(double lambda);

  /** Evolves the squared weights of walkers that follow the tilted dynamics. */
  Propagation squaredWeights(double lambda);
}
