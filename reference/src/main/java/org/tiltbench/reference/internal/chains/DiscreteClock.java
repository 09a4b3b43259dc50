package org.tiltbench.reference.internal.chains;

import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/**
 * Each step tries one site, chosen uniformly, so a generator M evolves by the powers of U = 1 +
 * M/sites (Giardinà, Kurchan and Peliti, eq. 16).
 */
public final class DiscreteClock extends Steps implements LatticeClock {
  private final int sites;

  public DiscreteClock(int sites) {
    super(sites, Evolution.BUDGET);
    this.sites = sites;
  }

  @Override
  double perStep(double eigenvalue) {
    return Math.log1p(eigenvalue / sites);
  }

  /**
   * A walker moves by U/K and gains the weight K, the row sum of the tilted U (eqs. 10 and 17), so
   * squared weights evolve by K·U. This is sites·(K·U − 1).
   */
  @Override
  public MetzlerMatrix squaredWeightsOfTiltedDynamics(MetzlerMatrix tilted) {
    double[] value = new double[tilted.value.length];
    double[] diagonal = new double[tilted.size()];
    for (int i = 0; i < diagonal.length; i++) {
      double gain = tilted.offDiagonalSum(i) + tilted.diagonal[i];
      double weight = 1 + gain / sites;
      diagonal[i] = gain + weight * tilted.diagonal[i];
      for (int e = tilted.start[i]; e < tilted.start[i + 1]; e++) {
        value[e] = weight * tilted.value[e];
      }
    }
    return new MetzlerMatrix(tilted.start, tilted.column, value, diagonal, 2 * tilted.rounding);
  }
}
