package org.tiltbench.samplers.exclusion;

/** Which hops Q counts. A hop to the right adds one, and a hop to the left takes one away. */
public enum Current {
  /** Those between the left reservoir and the first site. */
  LEFT,
  /** Those over all sites + 1 bonds. */
  TOTAL;

  boolean counts(int bond) {
    return this == TOTAL || bond == 0;
  }
}
