package org.tiltbench.reference.internal;

import java.util.Arrays;

/**
 * Each step tries one site, chosen uniformly, so a generator M evolves by the powers of U = 1 +
 * M/sites (Giardinà, Kurchan and Peliti, eq. 16).
 */
record DiscreteClock(int sites) implements Clock {
  /** Multiplications. */
  private static final double BUDGET = 4e9;

  private static final int MAX_STEPS = 2_000_000;
  private static final int STEPS_BETWEEN_CHECKS = 32;

  @Override
  public void checkDuration(String name, double duration) {
    if (!(duration >= 1 && duration <= 1e12 && duration == Math.rint(duration))) {
      throw new NoExactAnswerException(
          name + " must be a whole number of steps between 1 and 1e12, not " + duration);
    }
  }

  @Override
  public Enclosure rate(Enclosure eigenvalue) {
    double lower = perStep(eigenvalue.lower());
    double upper = perStep(eigenvalue.upper());
    return new Enclosure(
        lower - 4 * Logs.EPSILON * Math.abs(lower),
        perStep(eigenvalue.estimate()),
        upper + 4 * Logs.EPSILON * Math.abs(upper));
  }

  private double perStep(double eigenvalue) {
    return Math.log1p(eigenvalue / sites);
  }

  /**
   * Once Uⁿ·right lies between two multiples of the Perron vector it stays so, which bounds the
   * remaining steps. The work ends with the last step or with the relaxation, whichever is first.
   */
  @Override
  public Enclosure growthRate(
      MetzlerMatrix generator, Perron perron, double time, WideVector left, WideVector right) {
    double root = perron.root().estimate();
    double psi = perStep(root);
    Enclosure growth = rate(perron.growth());
    double logOverlap = left.times(perron.vector()).logSum();
    double[] logPerron = perron.vector().logs();
    double maxSteps = Math.min(MAX_STEPS, BUDGET / generator.cost());
    MatrixPowers powers = new MatrixPowers(generator, sites, 1 / (root + sites), left, right);
    for (int n = 0; ; n++) {
      if (n % STEPS_BETWEEN_CHECKS == 0 || n == time) {
        double term = powers.logProjection();
        double[] excess = powers.logs();
        double magnitude = Math.abs(logOverlap) + Math.abs(term);
        for (int i = 0; i < excess.length; i++) {
          magnitude = Math.max(magnitude, Math.abs(excess[i]) + Math.abs(logPerron[i]));
          excess[i] += logOverlap - logPerron[i];
        }
        double rounding =
            4 * generator.rounding
                + 4 * Math.ulp(psi)
                + Logs.EPSILON * (8 * (1 + magnitude) + generator.size()) / time;
        double estimate = psi + term / time;
        if (n == time) {
          return new Enclosure(estimate, estimate, estimate).widened(rounding);
        }
        var range = Arrays.stream(excess).summaryStatistics();
        if ((range.getMax() - range.getMin()) / time <= rounding || n >= maxSteps) {
          return new Enclosure(
                  psi + (range.getMin() + (time - n) * (growth.lower() - psi)) / time,
                  estimate,
                  psi + (range.getMax() + (time - n) * (growth.upper() - psi)) / time)
              .widened(rounding);
        }
      }
      powers.advance();
    }
  }

  /**
   * A walker moves by U/K and gains the weight K, the row sum of the tilted U (eqs. 10 and 17), so
   * squared weights evolve by K·U. This is sites·(K·U − 1).
   */
  @Override
  public MetzlerMatrix squaredWeightsOfTiltedDynamics(JumpProcess process, double lambda) {
    MetzlerMatrix tilted = process.tilted(lambda);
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
