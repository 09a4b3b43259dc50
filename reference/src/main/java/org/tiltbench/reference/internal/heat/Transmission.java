package org.tiltbench.reference.internal.heat;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * ψ = −(1/2π) ∫₀^∞ ln(1 − x·𝒯(ω)) dω, where 𝒯 is the chain's phonon transmission and 1 − x = (1 −
 * λ·tempLeft)(1 + λ·tempRight). It knows nothing of divergences at the two ends of time.
 *
 * <p>With ω = 2√k·sin(q/2) and U_n = sin((n + 1)q)/sin q, the ratio of reflection to transmission
 * is [ω²(U_(N−1) − U_(N−2)·γ_L·γ_R/k)² + (γ_L − γ_R)²(U_(N−1) − U_(N−2))²] / (4γ_L·γ_R).
 */
final class Transmission {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(12);
  private static final int MAX_DEPTH = 45;
  private static final int MAX_PANELS = 400_000;

  /** Rounding can keep a logarithmic singularity from converging, so each stretch has a share. */
  private static final int PANELS_PER_STRETCH = 2000;

  /** Above the band the integrand falls at least as exp(−κ/2). */
  private static final double LAST_KAPPA = 200;

  private final Chain chain;
  private final double x;
  private final double oneMinusX;
  private final double bandEdge;
  private int panels;
  private int lastPanel;
  private double integral;
  private double error;

  private Transmission(Chain chain, double lambda) {
    this.chain = chain;
    double left = lambda * chain.tempLeft();
    double right = lambda * chain.tempRight();
    x = left * right + lambda * (chain.tempLeft() - chain.tempRight());
    oneMinusX = (1 - left) * (1 + right);
    bandEdge = 2 * Math.sqrt(chain.spring());
  }

  /** For a λ at which x·𝒯 stays below 1. The error is the quadrature's own estimate. */
  static Bounded psi(Chain chain, double lambda) {
    Bounded psi = new Transmission(chain, lambda).integrate();
    // The rounding of λ·temperature counts near a branch point, where ψ is steep.
    Transmission inner = new Transmission(chain, lambda * (1 - 4 * Logs.EPSILON));
    double shift =
        Math.abs(inner.oneMinusX) < 0.01 || inner.x > 1
            ? inner.integrate().value() - psi.value()
            : 0;
    return new Bounded(psi.value(), psi.error() + 2 * Math.abs(shift));
  }

  /** Whether the slowest phonons alone already make E[exp(λQ)] diverge. */
  static boolean divergesAtZeroFrequency(Chain chain, double lambda) {
    Transmission transmission = new Transmission(chain, lambda);
    return transmission.reflection(0, 1, 0) + transmission.oneMinusX < 0;
  }

  private Bounded integrate() {
    int n = chain.particles();
    // The band holds one resonance for each particle.
    for (int i = 0; i < 2 * n; i++) {
      add(this::inBand, Math.PI * i / (2 * n), Math.PI * (i + 1) / (2 * n));
    }
    add(this::aboveBand, 0, 1.0 / n);
    for (double kappa = 1.0 / n; kappa < LAST_KAPPA; kappa *= 2) {
      add(this::aboveBand, kappa, 2 * kappa);
    }
    if (panels > MAX_PANELS || !Double.isFinite(integral)) {
      throw new NoExactAnswerException(
          "the chain's resonances are too sharp to integrate at this lambda");
    }
    double rounding = Logs.EPSILON * (64 + 8 * n) * Math.abs(integral);
    return new Bounded(-integral / (2 * Math.PI), (error + rounding) / (2 * Math.PI));
  }

  private void add(DoubleUnaryOperator f, double from, double to) {
    lastPanel = Math.min(MAX_PANELS, panels + PANELS_PER_STRETCH);
    refine(f, from, to, gauss(f, from, to), 0);
  }

  /** The integrand has one sign, so the sum so far sets a safe scale for the tolerance. */
  private void refine(DoubleUnaryOperator f, double from, double to, double whole, int depth) {
    double middle = (from + to) / 2;
    double left = gauss(f, from, middle);
    double right = gauss(f, middle, to);
    double change = Math.abs(left + right - whole);
    double tolerance = 1e-14 * Math.abs(integral + left + right);
    if (++panels > lastPanel || depth == MAX_DEPTH || !(change > tolerance)) {
      integral += left + right;
      error += 4 * change;
    } else {
      refine(f, from, middle, left, depth + 1);
      refine(f, middle, to, right, depth + 1);
    }
  }

  private static double gauss(DoubleUnaryOperator f, double from, double to) {
    double half = (to - from) / 2;
    return half * GAUSS.integrate(t -> f.applyAsDouble(from + half * (1 + t)));
  }

  private double inBand(double q) {
    int n = chain.particles();
    double ratio =
        reflection(
            bandEdge * Math.sin(q / 2),
            Math.sin(n * q) / Math.sin(q),
            Math.sin((n - 1) * q) / Math.sin(q));
    return logarithm(ratio) * bandEdge * Math.cos(q / 2) / 2;
  }

  /** At q = π + iκ, with U_(N−1) factored out because it overflows. */
  private double aboveBand(double kappa) {
    int n = chain.particles();
    double last = Math.sinh(n * kappa) / Math.sinh(kappa);
    double previous =
        -Math.exp(-kappa) * Math.expm1(-2 * (n - 1) * kappa) / Math.expm1(-2 * n * kappa);
    double ratio = last * last * reflection(bandEdge * Math.cosh(kappa / 2), 1, previous);
    return logarithm(ratio) * bandEdge * Math.sinh(kappa / 2) / 2;
  }

  /** 1/𝒯 − 1. */
  private double reflection(double omega, double last, double previous) {
    double product = chain.gammaLeft() * chain.gammaRight();
    double inertial = omega * (last - previous * product / chain.spring());
    double mismatch = (chain.gammaLeft() - chain.gammaRight()) * (last - previous);
    return (inertial * inertial + mismatch * mismatch) / (4 * product);
  }

  /** At a branch point the argument touches 0, which rounding must not turn into ln 0. */
  private double logarithm(double reflection) {
    double share = x / (1 + reflection);
    double rest = Math.max(1e-60, reflection + oneMinusX);
    return share < 0.5 ? Math.log1p(-share) : Math.log(rest / (1 + reflection));
  }
}
