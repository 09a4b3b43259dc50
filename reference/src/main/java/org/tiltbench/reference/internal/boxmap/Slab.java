package org.tiltbench.reference.internal.boxmap;

/** A stretch of r on which the density is constant. */
record Slab(double middle, double width, double logMass) {
  /** ln ∫ ρ exp(λr) dr, through ln(sinh x / x). */
  double logMoment(double lambda) {
    double x = Math.abs(lambda) * width / 2;
    return logMass + lambda * middle + (x == 0 ? 0 : x + Math.log(-Math.expm1(-2 * x) / (2 * x)));
  }

  /** Where the tilted mean lies, from −1 at the lower end to 1 at the upper: coth x − 1/x. */
  double lean(double lambda) {
    double x = lambda * width / 2;
    return Math.abs(x) < 0.01
        ? x * (1.0 / 3 - x * x * (1.0 / 45 - x * x * 2 / 945))
        : 1 / Math.tanh(x) - 1 / x;
  }

  double tiltedMean(double lambda) {
    return middle + lean(lambda) * width / 2;
  }
}
