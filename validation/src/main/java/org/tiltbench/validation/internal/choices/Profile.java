package org.tiltbench.validation.internal.choices;

/** How much effort a command spends. */
public enum Profile {
  QUICK(1, 1, 1250),
  CI(0.5, 4, 5000),
  PAPER(0.5, 50, 5000);

  private final double fineness;
  private final double effort;
  private final int mostChecks;

  Profile(double fineness, double effort, int mostChecks) {
    this.fineness = fineness;
    this.effort = effort;
    this.mostChecks = mostChecks;
  }

  /** The factor on the resolution of every check. */
  public double fineness() {
    return fineness;
  }

  /** The factor on the work of a sample. */
  public double effort() {
    return effort;
  }

  /**
   * Each check's share of the whole suite's 1 in 1,000. It is fixed, so that no verdict depends on
   * what else was selected.
   */
  public double falseFailure() {
    return 1 / (1000.0 * mostChecks);
  }

  /** Of one replica of a check. What needs more ends inconclusive. */
  public double mostWork() {
    return 1e8 / (fineness * fineness);
  }
}
