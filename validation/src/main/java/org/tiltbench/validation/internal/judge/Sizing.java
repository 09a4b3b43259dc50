package org.tiltbench.validation.internal.judge;

import java.util.List;
import org.tiltbench.validation.internal.catalogue.Profile;

/**
 * Stein's two-stage design: a few pilot replicas, which enter no verdict, tell how much work the
 * real ones need to reach the resolution. It looks at their error bars and never at their errors.
 */
final class Sizing {
  static final int PILOT_REPLICAS = 4;
  static final double PILOT_WORK = 1e6;

  /** The scatter of 32 replicas exceeds its expectation by this factor once in 10,000 times. */
  private static final double MARGIN = 1.5;

  /** Of one replica in the quick profile. What needs more ends inconclusive. */
  private static final double MOST_WORK = 2e8;

  private Sizing() {}

  /**
   * The work for each replica.
   *
   * @param widthPerStderr the width of the final interval for a unit error bar of one replica
   */
  static double work(List<Evidence> pilots, double widthPerStderr, Profile profile) {
    double factor = 1;
    for (Evidence pilot : pilots) {
      if (pilot.target().exact().value() == Double.NEGATIVE_INFINITY) {
        continue;
      }
      // A point that a pilot never reached has an error of order one there.
      double width =
          MARGIN
              * widthPerStderr
              * Math.sqrt(Math.min(pilot.claimedVariance(), largestVariance(pilot)));
      double bias = pilot.target().systematic().finitePopulation();
      double tolerance = pilot.target().tolerance();
      // With f times the work, width/√f + bias/f must fit the tolerance: a quadratic in √f.
      double root = (width + Math.sqrt(width * width + 4 * bias * tolerance)) / (2 * tolerance);
      factor = Math.max(factor, root * root);
    }
    return Math.min(factor * PILOT_WORK, MOST_WORK / (profile.fineness() * profile.fineness()));
  }

  private static double largestVariance(Evidence pilot) {
    return Double.isInfinite(pilot.claimedVariance()) ? 2 : Double.POSITIVE_INFINITY;
  }
}
