package org.tiltbench.samplers.cloning.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Workers;

/** Ray, Chan and Limmer's eq. 27, then uniform copies or deletions to keep the size. */
final class RoundingResampler implements Resampler {
  private final Weights weights;
  private final int[] parents;
  private final UniformRandomProvider random;

  /** Rounding adds at most one offspring for each walker. */
  private final int[] brood;

  RoundingResampler(Weights weights, int[] parents, UniformRandomProvider random) {
    this.weights = weights;
    this.parents = parents;
    this.random = random;
    brood = new int[2 * parents.length + 1];
  }

  @Override
  public void select(Workers workers) {
    int born = 0;
    // Some walker expects at least one offspring, so only a rounding error can make this repeat.
    while (born == 0) {
      for (int walker = 0; walker < parents.length; walker++) {
        int offspring = (int) (weights.expectedOffspring(walker) + random.nextDouble());
        // Writing the first unconditionally spares a branch that no processor could predict.
        brood[born] = walker;
        for (int i = 1; i < offspring; i++) {
          brood[born + i] = walker;
        }
        born += offspring;
      }
    }
    for (int size = born; size > parents.length; size--) {
      brood[random.nextInt(size)] = brood[size - 1];
    }
    for (int size = born; size < parents.length; size++) {
      brood[size] = brood[random.nextInt(born)];
    }
    System.arraycopy(brood, 0, parents, 0, parents.length);
  }
}
