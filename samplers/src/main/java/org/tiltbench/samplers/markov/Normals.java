package org.tiltbench.samplers.markov;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A supply of standard normal numbers. */
public interface Normals {
  /** Writes the next {@code count} of them to the start of the buffer. */
  void fill(double[] buffer, int count);

  /** Independent ones, drawn from a stream. */
  static Normals of(UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    return (buffer, count) -> {
      for (int i = 0; i < count; i++) {
        buffer[i] = normal.sample();
      }
    };
  }
}
