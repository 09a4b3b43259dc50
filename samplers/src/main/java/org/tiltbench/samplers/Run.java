package org.tiltbench.samplers;

import org.tiltbench.samplers.internal.Require;

/**
 * What a sampler is given to work with.
 *
 * @param seed the source of all its randomness
 * @param work elementary moves to aim at, for each λ, or for a whole ladder of biases or windows;
 *     it fixes the sizes that the sampler's settings leave open. Least sizes and a rival start may
 *     cost more.
 * @param workers the threads that it may use
 */
public record Run(Seed seed, double work, Workers workers) {
  public Run {
    Require.within("work", work, 1, Require.MOST_MOVES);
  }

  public Run withSeed(Seed other) {
    return new Run(other, work, workers);
  }
}
