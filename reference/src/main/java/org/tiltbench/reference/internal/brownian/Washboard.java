package org.tiltbench.reference.internal.brownian;

/**
 * The force F(x) = force + 2π·amplitude·sin(2πx) and the temperature of its bath. Reflecting the
 * ring or turning it by half leaves the law of Q alone, so neither number is negative.
 */
public record Washboard(double amplitude, double temperature, double force) {
  double drift(double x) {
    return force + 2 * Math.PI * amplitude * Math.sin(2 * Math.PI * x);
  }

  /** The greatest |F′|. */
  public double stiffness() {
    return 4 * Math.PI * Math.PI * amplitude;
  }

  /** Q per unit of displacement, so that a tilt λ of Q is a tilt θ = λ·entropyPerTurn of Δx. */
  double entropyPerTurn() {
    return force / temperature;
  }

  /** The mode at which exp(−V/temperature), with coefficients I_k(amplitude/temperature), ends. */
  int modes() {
    double depth = amplitude / temperature;
    int k = 0;
    for (double size = 1; size > 1e-10; k++) {
      // Amos's upper bound on I_(k+1)/I_k.
      size *= depth / (k + 0.5 + Math.hypot(k + 0.5, depth));
    }
    return Math.max(k, 4);
  }
}
