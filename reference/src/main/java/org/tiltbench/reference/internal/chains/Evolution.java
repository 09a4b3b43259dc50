package org.tiltbench.reference.internal.chains;

import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.eigenvalues.Perron;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.Poisson;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * The growth rate (1/T) ln ⟨left, exp(T·M) right⟩ for positive vectors, by uniformisation. With P =
 * (M + Λ)/(ψ + Λ) ≥ 0, exp(T·M) = exp(Tψ) Σ Poisson(n) Pⁿ, and no sum has a negative term. Once
 * Pⁿ·right lies between two multiples of the Perron vector it stays so, which bounds all later
 * terms at once. The work therefore ends with the series or with the relaxation, whichever is
 * first.
 */
final class Evolution {
  /** Multiplications, for a lattice on either clock. */
  static final double BUDGET = 4e9;

  private static final int MAX_STEPS = 2_000_000;
  private static final int STEPS_BETWEEN_CHECKS = 32;

  private final MetzlerMatrix matrix;
  private final Perron perron;
  private final double time;
  private final double psi;
  private final double shift;
  private final Poisson ticks;
  private final double[] logPerron;

  Evolution(MetzlerMatrix matrix, Perron perron, double time) {
    this.matrix = matrix;
    this.perron = perron;
    this.time = time;
    psi = perron.root().estimate();
    // The margin keeps P's diagonal positive. Without it a bipartite chain would never relax.
    double lowest = matrix.smallestDiagonal();
    shift = 0.1 * Math.max(psi - lowest, Math.abs(lowest) + 1e-150) - lowest;
    ticks = new Poisson((psi + shift) * time);
    logPerron = perron.vector().logs();
  }

  Enclosure growthRate(WideVector left, WideVector right, double budget) {
    boolean canSquare = matrix.size() <= Squaring.MAX_STATES;
    double maxWork = canSquare ? Math.min(budget, Squaring.cost(matrix.size())) : budget;
    double logOverlap = left.times(perron.vector()).logSum();
    double tolerance = 1e-13 * (psi + shift);
    MatrixPowers powers = new MatrixPowers(matrix, shift, 1 / (psi + shift), left, right);
    double head = Logs.ZERO;
    for (int n = 0; ; n++) {
      double term = powers.logProjection();
      boolean spent = n >= MAX_STEPS || powers.work() >= maxWork;
      if (n % STEPS_BETWEEN_CHECKS == 0 || spent) {
        MatrixPowers.Excess excess = powers.excessOver(logPerron, logOverlap);

        Enclosure rate =
            new Enclosure(
                rate(head, excess.least() + logRest(n, perron.growth().lower())),
                rate(head, term + ticks.logAtLeast(n)),
                rate(head, excess.greatest() + logRest(n, perron.growth().upper())));
        double rounding = rounding(n, excess.magnitude());
        boolean done = rate.width() <= Math.max(tolerance, rounding);
        if (done || spent) {
          rate = rate.widened(rounding).intersect(staying(left, right));
          return done || !canSquare
              ? rate
              : rate.intersect(Squaring.growthRate(matrix, perron, time, left, right));
        }
      }
      head = Logs.add(head, ticks.logProbability(n) + term);
      powers.advance();
    }
  }

  private double rate(double head, double rest) {
    return psi + Logs.add(head, rest) / time;
  }

  /** ln Σ_j Poisson(n + j) μ^j, where P multiplies by μ a vector that M grows at this rate. */
  private double logRest(int n, double growth) {
    // P's diagonal is at least this, whatever rounding did to the bound.
    double least = matrix.smallestDiagonal();
    double rate = Math.max(growth, least);
    double logFactor = Math.log1p((rate - psi) / (psi + shift));
    return (rate - psi) * time - n * logFactor + new Poisson((rate + shift) * time).logAtLeast(n);
  }

  private double rounding(int steps, double magnitude) {
    // A relative error in P acts once a tick, and ticks far past the mean have no weight.
    double perTick = 2 * matrix.rounding * (Math.abs(shift) + Math.abs(psi));
    double sums = Logs.EPSILON * ((steps + 4.0) * (1 + magnitude) + matrix.size() / 4.0);
    return perTick + (steps * matrix.rounding + sums + ticks.rounding(steps)) / time;
  }

  /** A lower bound from the paths that never jump, for when the Perron vector is poorly known. */
  private Enclosure staying(WideVector left, WideVector right) {
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < matrix.size(); i++) {
      double start = (left.log(i) + right.log(i)) / time;
      double slack = matrix.rounding * (Math.abs(matrix.diagonal[i]) + Math.abs(start) + 1 / time);
      best = Math.max(best, matrix.diagonal[i] + start - slack);
    }
    return new Enclosure(best, best, Double.POSITIVE_INFINITY);
  }
}
