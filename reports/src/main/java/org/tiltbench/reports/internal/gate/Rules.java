package org.tiltbench.reports.internal.gate;

/**
 * What the gate lets through.
 *
 * @param threshold the rise of a cost, as a fraction, that is no regression however certain
 */
public record Rules(double threshold, boolean allowMissing) {
  public static final Rules USUAL = new Rules(0.05, false);

  /** The chance that any interval of a whole comparison misses its true ratio. */
  static final double FAMILY_ERROR = 0.01;

  /** An estimate this much worse is not called unchanged, however wide its interval. */
  private static final double SUSPICIOUS = 0.25;

  /** The verdict on a ratio of costs, of which less is better. */
  Change judge(Ratio cost) {
    if (cost.low() > 1 && cost.value() > 1 + threshold) {
      return Change.REGRESSION;
    }
    return cost.high() < 1 && cost.value() < 1 / (1 + threshold)
        ? Change.IMPROVEMENT
        : Change.UNCHANGED;
  }

  /** Whether noise hides what may well be a large regression. */
  boolean masks(Ratio cost) {
    return cost.low() <= 1 && cost.value() > 1 + Math.max(SUSPICIOUS, threshold);
  }
}
