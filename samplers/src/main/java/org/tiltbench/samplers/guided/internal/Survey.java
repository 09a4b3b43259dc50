package org.tiltbench.samplers.guided.internal;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.tiltbench.samplers.guided.Guide;

/**
 * What a guide does on some snapshots.
 *
 * @param variance of the local growth rate
 * @param speedUp how much sooner than the natural system the tilted one should relax
 */
public record Survey(double growth, double variance, double moveRate, double speedUp) {
  private static final double[] NO_SLOPES = {};

  public static Survey of(Guide guide, List<Snapshot> snapshots, double speedUp) {
    SummaryStatistics growth = new SummaryStatistics();
    double moveRates = 0;
    for (Snapshot snapshot : snapshots) {
      for (int walker = 0; walker < snapshot.count(); walker++) {
        Guide.Local local = guide.local(snapshot.walkers(), walker, NO_SLOPES);
        growth.addValue(local.growth());
        moveRates += local.moveRate();
      }
    }
    return new Survey(
        growth.getMean(), growth.getPopulationVariance(), moveRates / growth.getN(), speedUp);
  }

  /** Whether the growth rate is constant but for rounding. */
  boolean flat() {
    return Math.sqrt(variance) <= 1e-14 * Math.abs(growth);
  }
}
