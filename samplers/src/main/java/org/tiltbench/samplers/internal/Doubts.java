package org.tiltbench.samplers.internal;

/** Reasons for distrust that several algorithms raise. */
public final class Doubts {
  public static final String INEXACT_START =
      "the system relaxes too slowly for an exact stationary start, so paths start from a guess";

  public static final String TOO_SHORT =
      "the run is too short for the system to relax: raise duration or work, or ask for a finite time";

  private Doubts() {}
}
