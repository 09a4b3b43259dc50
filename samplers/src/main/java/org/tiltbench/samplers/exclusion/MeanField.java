package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import org.tiltbench.samplers.internal.Require;

/**
 * Shares a driving field among the bonds so that the escape rate fluctuates little.
 *
 * <p>Every sharing with the same sum gives the same ensemble up to terms at the ends of the path,
 * but the variance of the weights differs by many orders of magnitude. The best product guide is
 * the Hartree solution: each site is a two-state system in the mean field of its neighbours, and
 * moves field from one of its bonds to the other until its escape excess is the same full or empty.
 * The weights are exact for any field, so the sweeps need not converge.
 */
final class MeanField {
  private static final int SWEEPS = 200;
  private static final double DAMPING = 0.5;

  /**
   * Densities are drawn this far towards one half. Left alone, a driven chain near zero current
   * settles in its dense or its dilute phase, and the paths of the other get huge weights.
   */
  private static final double SHRINKAGE = 0.25;

  private final BondRates rates;
  private final double[] field;

  /** Per site, with a reservoir at each end that is both full and empty: its rates say the rest. */
  private final double[] full;

  private final double[] empty;

  private MeanField(BondRates rates, double totalField) {
    this.rates = rates;
    int sites = rates.sites();
    field = new double[sites + 1];
    Arrays.fill(field, totalField / (sites + 1));
    full = new double[sites + 2];
    Arrays.setAll(full, site -> site == 0 || site > sites ? 1 : 0.5);
    empty = full.clone();
  }

  /** The field on each bond, summing to {@code totalField}. */
  static double[] share(BondRates rates, double totalField) {
    MeanField solution = new MeanField(rates, totalField);
    for (int sweep = 0; sweep < SWEEPS && totalField != 0; sweep++) {
      for (int site = 1; site <= rates.sites(); site++) {
        solution.relax(site);
      }
    }
    return solution.field;
  }

  private void relax(int site) {
    double inFromLeft = rates.right(site - 1) * full[site - 1];
    double inFromRight = rates.left(site) * full[site + 1];
    double outToLeft = rates.left(site - 1) * empty[site - 1];
    double outToRight = rates.right(site) * empty[site + 1];
    double before = Math.exp(field[site - 1]);
    double after = Math.exp(field[site]);
    double in = inFromLeft * before + inFromRight / after;
    double out = outToLeft / before + outToRight * after;
    // The guide z solves in·z² + gap·z − out = 0; each branch avoids the cancellation.
    double gap = outToLeft + outToRight - inFromLeft - inFromRight;
    double root = Math.sqrt(gap * gap + 4 * in * out);
    double z = gap > 0 ? 2 * out / (gap + root) : (root - gap) / (2 * in);
    double shift = DAMPING * Math.log(z);
    double filling = (1 - SHRINKAGE) * in * z / (in * z + out / z) + SHRINKAGE / 2;
    if (Double.isFinite(filling)
        && Math.abs(field[site - 1] + shift) < 2 * Require.LARGEST_TILT
        && Math.abs(field[site] - shift) < 2 * Require.LARGEST_TILT) {
      field[site - 1] += shift;
      field[site] -= shift;
      full[site] += DAMPING * (filling - full[site]);
      empty[site] = 1 - full[site];
    }
  }
}
