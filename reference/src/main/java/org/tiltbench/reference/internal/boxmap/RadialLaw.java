package org.tiltbench.reference.internal.boxmap;

/** What the costs of sampling need to know about a density ρ of r ≥ 0. */
public interface RadialLaw {
  /** ln ρ(r). */
  double logDensity(double r);

  /** ln ∫ ρ(r) exp(λr) dr over r > threshold. */
  double logMomentAbove(double threshold, double lambda);

  /**
   * The mean of min(1, exp(λ(r′ − r))) for r from the tilted law and r′ from the plain one (Tapias,
   * Sanders and Altmann, eq. 19). By symmetry that is twice the chance that the move is uphill.
   */
  double uniformAcceptance(double lambda);
}
