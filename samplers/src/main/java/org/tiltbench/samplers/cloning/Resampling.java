package org.tiltbench.samplers.cloning;

/** How weights become numbers of offspring. The population keeps its size under each. */
public enum Resampling {
  /** One random offset, then evenly spaced picks. Unbiased, and the least noisy. */
  SYSTEMATIC,
  /** Independent picks. Unbiased. */
  MULTINOMIAL,
  /**
   * Each walker rounds its expected offspring at random, and uniform copies or deletions restore
   * the size: Ray, Chan and Limmer's eq. 27. Biased by O(1/walkers).
   */
  ROUNDING
}
