package org.tiltbench.samplers.cloning.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.cloning.Resampling;

/** Fills an array, given once, with the parent of each walker of the next generation. */
interface Resampler {
  void select(Workers workers);

  static Resampler of(
      Resampling scheme, Weights weights, int[] parents, UniformRandomProvider random) {
    return switch (scheme) {
      case SYSTEMATIC -> new SystematicResampler(weights, parents, random);
      case MULTINOMIAL -> new MultinomialResampler(weights, parents, random);
      case ROUNDING -> new RoundingResampler(weights, parents, random);
    };
  }
}
