package org.tiltbench.reference.internal.ring;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * ψ(λ) of the TASEP with N particles on a ring of L sites, in continuous time. The Bethe equations
 * decouple: ψ = Σ w and Nλ = Σ ln(1 + w) over N roots of w^N (1 + w)^(L − N) = (−1)^N B. Each root
 * is found alone, which leaves one real equation for B. Two roots collide at |B| = B_c = ρ^N (1 −
 * ρ)^(L − N), and the x of {@link DerridaLebowitzSeries} is B/B_c.
 */
final class BetheAnsatz {
  private static final int MAX_EVALUATIONS = 10_000;

  private final Ring ring;
  private final DerridaLebowitzSeries series;

  /** ln |B| / L at |B| = B_c/4, which is well within the reach of the series. */
  private final double lowestLevel;

  BetheAnsatz(Ring ring) {
    this.ring = ring;
    series = new DerridaLebowitzSeries(ring);
    double rho = ring.density();
    lowestLevel = rho * Math.log(rho) + (1 - rho) * Math.log1p(-rho) - Math.log(4) / ring.sites();
  }

  /** The error is an estimate of rounding, and no certificate. */
  Bounded psi(double lambda) {
    if (lambda == 0) {
      return new Bounded(0, 0);
    }
    if (Math.abs(lambda) <= series.reach()) {
      return series.psi(lambda);
    }
    return lambda > 0
        ? solve(lambda, level -> roots(level, ring.particles()), lowestLevel, lambda + 2)
        : solve(
            lambda,
            this::jammedRoots,
            lowestLevel / ring.density(),
            ring.particles() * (1 - lambda));
  }

  private Bounded solve(double lambda, DoubleFunction<Sums> roots, double low, double high) {
    double target = ring.particles() * lambda;
    Sums sums =
        roots.apply(
            new BrentSolver(Logs.EPSILON, Logs.EPSILON, 0)
                .solve(MAX_EVALUATIONS, p -> roots.apply(p).tilt.getSum() - target, low, high));
    double psi = sums.psi.getSum();
    double miss = Math.abs(sums.tilt.getSum() - target) + sums.tiltError;
    // dψ/dλ is ψ plus the tilted mean of the number of possible hops.
    return new Bounded(psi, sums.psiError + (psi + ring.minority()) * miss / ring.particles());
  }

  /**
   * For λ < 0 one root is real, and runs from 0 through the collision at −ρ to −1 as the ring jams.
   * B rises and falls again on the way, so the parameter is that root's logit.
   */
  private Sums jammedRoots(double logit) {
    double logModulus = -Logs.add(0, -logit);
    double logOnePlus = -Logs.add(0, logit);
    double level = (ring.particles() * logModulus + ring.holes() * logOnePlus) / ring.sites();
    Sums sums = roots(level, ring.particles() - 1);
    double w = -Math.exp(logModulus);
    sums.add(1, w, logOnePlus, 0, 0);
    return sums;
  }

  /** The roots with ln |B| = L·level whose phases lie nearest to 0, in conjugate pairs. */
  private Sums roots(double level, int count) {
    Sums sums = new Sums();
    // On the real axis f is convex in ln w, and this start is above the root.
    double start = Math.min(level, level / ring.density());
    BetheRoot root = new BetheRoot(ring.density(), new Complex(start)).movedTo(new Complex(level));
    for (int k = 1 - count % 2; k < count; k += 2) {
      root = root.movedTo(new Complex(level, Math.PI * k / ring.sites()));
      double error = root.error();
      sums.add(
          k == 0 ? 1 : 2,
          root.w.getReal(),
          root.logOnePlus.getReal(),
          error,
          error / root.w.add(1).abs());
    }
    return sums;
  }

  /** Σ w and Σ ln(1 + w), compensated because their terms nearly cancel, and their errors. */
  private static final class Sums {
    final DoubleSummaryStatistics psi = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics tilt = new DoubleSummaryStatistics();
    double psiError;
    double tiltError;

    void add(int copies, double w, double logOnePlus, double wError, double logError) {
      psi.accept(copies * w);
      tilt.accept(copies * logOnePlus);
      psiError += copies * (wError + 4 * Math.ulp(w));
      tiltError += copies * (logError + 4 * Math.ulp(logOnePlus));
    }
  }
}
