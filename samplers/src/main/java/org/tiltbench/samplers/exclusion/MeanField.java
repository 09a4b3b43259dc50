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
  private static final int SWEEPS = 100;
  private static final double DAMPING = 0.5;

  /** Densities are drawn this far towards one half, since mean fields overstate their order. */
  private static final double SHRINKAGE = 0.25;

  /**
   * How much stronger than the counting field itself the guide may be, as a logarithm. Near the end
   * of a path the guide is wrong, and the hops that it all but forbids carry its inverse as weight.
   */
  private static final double STRONGEST_GUIDE = 1.5;

  private final BondRates rates;
  private final double[] field;

  /** Per site, with a reservoir at each end that is both full and empty: its rates say the rest. */
  private final double[] full;

  private final double[] empty;

  private MeanField(BondRates rates, double totalField, double density) {
    this.rates = rates;
    int sites = rates.sites();
    field = new double[sites + 1];
    Arrays.fill(field, totalField / (sites + 1));
    full = new double[sites + 2];
    Arrays.setAll(full, site -> site == 0 || site > sites ? 1 : density);
    empty = new double[sites + 2];
    Arrays.setAll(empty, site -> site == 0 || site > sites ? 1 : 1 - density);
  }

  /**
   * The field on each bond, with the same sum as the counting field. A driven chain held at a low
   * current may be either jammed or empty. A guide into one phase would all but never show the
   * other, and lose its weight unnoticed, so the solutions from a dense and a dilute start are
   * averaged.
   */
  static double[] share(BondRates rates, double[] counting) {
    double total = Arrays.stream(counting).sum();
    double even = total / counting.length;
    double[] dense = solve(rates, total, 0.9);
    double[] dilute = solve(rates, total, 0.1);
    double[] field = new double[counting.length];
    Arrays.setAll(field, bond -> (dense[bond] + dilute[bond]) / 2);
    double allowed = STRONGEST_GUIDE + guideStrength(counting, even);
    double scale = Math.min(1, allowed / guideStrength(field, even));
    return Arrays.stream(field).map(own -> even + scale * (own - even)).toArray();
  }

  /** The most that a field favours filling or emptying one site, compared with an even field. */
  private static double guideStrength(double[] field, double even) {
    double logGuide = 0;
    double strongest = 0;
    for (double own : field) {
      logGuide += own - even;
      strongest = Math.max(strongest, Math.abs(logGuide));
    }
    return strongest;
  }

  private static double[] solve(BondRates rates, double totalField, double density) {
    MeanField solution = new MeanField(rates, totalField, density);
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
