package org.tiltbench.reference.internal.chains;

import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.eigenvalues.Perron;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/** A clock that counts steps, each of which multiplies by the non-negative (M + shift)/divisor. */
abstract class Steps implements Clock {
  private static final int MAX_STEPS = 2_000_000;
  private static final int STEPS_BETWEEN_CHECKS = 32;

  private final double shift;

  /** Multiplications. */
  private final double budget;

  Steps(double shift, double budget) {
    this.shift = shift;
    this.budget = budget;
  }

  /** ln((eigenvalue + shift)/divisor), to within a few roundings. */
  abstract double perStep(double eigenvalue);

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

  /**
   * Once the evolved vector lies between two multiples of the Perron vector it stays so, which
   * bounds the remaining steps. The work ends with the last step or with the relaxation, whichever
   * is first.
   */
  @Override
  public Enclosure growthRate(
      MetzlerMatrix generator, Perron perron, double time, WideVector left, WideVector right) {
    double root = perron.root().estimate();
    double psi = perStep(root);
    Enclosure growth = rate(perron.growth());
    double logOverlap = left.times(perron.vector()).logSum();
    double[] logPerron = perron.vector().logs();
    boolean canSquare = generator.size() <= Squaring.MAX_STATES;
    double maxWork = canSquare ? Math.min(budget, Squaring.cost(generator.size())) : budget;
    MatrixPowers powers = new MatrixPowers(generator, shift, 1 / (root + shift), left, right);
    for (int n = 0; ; n++) {
      boolean spent = n >= MAX_STEPS || powers.work() >= maxWork;
      if (n % STEPS_BETWEEN_CHECKS == 0 || n == time || spent) {
        double term = powers.logProjection();
        MatrixPowers.Excess excess = powers.excessOver(logPerron, logOverlap);
        double rounding =
            4 * generator.rounding
                + 4 * Math.ulp(psi)
                + Logs.EPSILON * (8 * (1 + excess.magnitude()) + generator.size()) / time;
        double estimate = psi + term / time;
        if (n == time) {
          return new Enclosure(estimate, estimate, estimate).widened(rounding);
        }

        boolean relaxed = (excess.greatest() - excess.least()) / time <= rounding;
        if (relaxed || spent) {
          Enclosure rate =
              new Enclosure(
                      psi + (excess.least() + (time - n) * (growth.lower() - psi)) / time,
                      estimate,
                      psi + (excess.greatest() + (time - n) * (growth.upper() - psi)) / time)
                  .widened(rounding);
          if (relaxed || !canSquare) {
            return rate;
          }
          Enclosure loss = Squaring.lossPerStep(generator, shift, perron, (long) time, left, right);
          double upper = perStep(perron.growth().upper());
          return rate.intersect(loss.shifted(upper).widened(rounding));
        }
      }
      powers.advance();
    }
  }
}
