package org.tiltbench.samplers.ring;

/** How time passes on the ring. */
public enum Clock {
  /** Each step picks one site, whose particle hops if it can. */
  DISCRETE,
  /** Each particle that can hop does so at unit rate. */
  CONTINUOUS
}
