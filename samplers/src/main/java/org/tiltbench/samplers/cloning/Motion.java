package org.tiltbench.samplers.cloning;

/** How walkers move between two selections. */
public enum Motion {
  /** At the natural rates, with the weight exp(λΔQ): Ray, Chan and Limmer's eq. 24. */
  PLAIN,
  /** At the rates w·exp(λq), weighted by the excess escape rate: Giardinà et al.'s eqs. 10–14. */
  TILTED
}
