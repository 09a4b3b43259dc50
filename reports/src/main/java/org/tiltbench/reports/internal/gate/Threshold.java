package org.tiltbench.reports.internal.gate;

import org.tiltbench.results.internal.costs.Ratio;

/** The rise of a cost, as a fraction, that is no regression however certain. */
record Threshold(double size) {
  /** The verdict on a ratio of costs, of which less is better. */
  Change judge(Ratio cost) {
    if (cost.low() > 1 && cost.value() > 1 + size) {
      return Change.REGRESSION;
    }
    return cost.high() < 1 && cost.value() < 1 / (1 + size) ? Change.IMPROVEMENT : Change.UNCHANGED;
  }

  /**
   * Whether noise hides what may well be a large regression.
   *
   * @param suspicious a rise that is not called unchanged, however wide its interval
   */
  boolean masks(Ratio cost, double suspicious) {
    return cost.low() <= 1
        && cost.value() > 1 + size
        && (cost.value() > 1 + suspicious || cost.high() >= 2);
  }
}
