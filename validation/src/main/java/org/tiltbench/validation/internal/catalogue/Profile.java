package org.tiltbench.validation.internal.catalogue;

/** How much effort a command spends. */
public enum Profile {
  QUICK(1, 1),
  CI(0.5, 4),
  PAPER(0.5, 50);

  private final double fineness;
  private final double effort;

  Profile(double fineness, double effort) {
    this.fineness = fineness;
    this.effort = effort;
  }

  /** The factor on the resolution of every check. */
  public double fineness() {
    return fineness;
  }

  /** The factor on the work of a sample. */
  public double effort() {
    return effort;
  }
}
