package org.tiltbench.samplers.windows;

/** The form of a window's weight. */
public enum Bias {
  /** exp(λQ). It skips values of Q at which the rate function is not convex. */
  LINEAR,
  /** exp(−κ(Q − Q*)²): Ray, Chan and Limmer's eq. 45. It holds Q near any value. */
  HARMONIC
}
