package org.tiltbench.samplers.guided;

import org.tiltbench.samplers.markov.MarkovSystem;

/** A Markov system that offers features, of which the logarithm of a guide is a combination. */
public interface Guidable extends MarkovSystem {
  /**
   * The richest guides that have at most so many features. Their number must not depend on λ, so
   * that one tilt's coefficients can start the next.
   */
  Guides guides(double lambda, int mostFeatures);
}
