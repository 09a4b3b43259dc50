package org.tiltbench.reference.internal.eigenvalues;

import java.util.Optional;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * Inverse iteration by elimination, for chains too stiff or too far from normal for a Krylov
 * method. An elimination succeeds only above the root, so bisection halves the bracket whatever the
 * matrix. Each vector's upper bound lowers the shift too (Noda's iteration, quadratic near the
 * root).
 */
final class InverseIteration {
  private static final int MAX_ROUNDS = 200;
  private static final int MAX_SOLVES = 12;

  /** What a product of wide numbers costs, in plain multiplications. */
  private static final int WIDE = 2;

  private final EliminationOrder order;
  private final MetzlerMatrix matrix;
  private final double stay;
  private TrialVector best;

  /** A bracket of the root. It only steers the shifts, so rounding may spoil it. */
  private double below;

  private double above;
  private double work;

  private InverseIteration(EliminationOrder order, MetzlerMatrix matrix, TrialVector start) {
    this.order = order;
    this.matrix = matrix;
    stay = matrix.largestDiagonal();
    best = start;
    below = Math.max(start.bounds.lower(), stay);
    above = Math.min(start.bounds.upper(), 1e300);
  }

  static TrialVector improve(
      EliminationOrder order, MetzlerMatrix matrix, TrialVector start, double budget) {
    return new InverseIteration(order, matrix, start).run(budget);
  }

  private TrialVector run(double budget) {
    // Bisect for about as long as the solves of a round take.
    int bisections = (int) Math.max(1, Math.min(16, 100 * matrix.cost() / order.work));
    int idle = 0;
    for (int round = 0;
        round < MAX_ROUNDS && idle < 3 && work < budget && !best.converged();
        round++) {
      double width = best.bounds.width();
      boolean settled = !splits(middle());
      Optional<Elimination> nearest = bisect(bisections).or(() -> eliminate(above));
      if (nearest.isPresent()) {
        refine(nearest.get());
      } else {
        below = above;
        above += Math.scalb(matrix.rounding * (Math.abs(above) + Math.abs(stay)), idle);
      }
      idle = settled && !(best.bounds.width() < width / 2) ? idle + 1 : 0;
    }
    return best;
  }

  /** The root can be exponentially near the greatest diagonal entry, so halve ln of the gap. */
  private double middle() {
    double least = Math.max(below - stay, Logs.EPSILON * Math.abs(stay) + 1e-200);
    return stay + Math.sqrt(least) * Math.sqrt(above - stay);
  }

  private boolean splits(double shift) {
    return shift > below && shift < above;
  }

  /** The elimination at the least shift that proved to be above the root. */
  private Optional<Elimination> bisect(int times) {
    Optional<Elimination> nearest = Optional.empty();
    for (int n = 0; n < times && splits(middle()); n++) {
      double shift = middle();
      Optional<Elimination> attempt = eliminate(shift);
      if (attempt.isPresent()) {
        nearest = attempt;
        above = shift;
      } else {
        below = shift;
      }
    }
    return nearest;
  }

  private Optional<Elimination> eliminate(double shift) {
    work += WIDE * order.work + 5.0 * matrix.cost();
    return Elimination.shifted(order, matrix, shift);
  }

  private void refine(Elimination inverse) {
    double width = best.bounds.width();
    iterate(inverse, inverse.solve(best.vector));
    // No number of solves mends a vector that is wrong by thousands of orders of magnitude.
    if (!best.converged() && !(best.bounds.width() < width / 8)) {
      work += 2 * WIDE * order.work;
      iterate(inverse, inverse.bestColumn());
    }
    below = Math.max(below, best.bounds.lower());
    above = Math.min(above, best.bounds.upper());
  }

  private void iterate(Elimination inverse, WideVector start) {
    TrialVector trial = new TrialVector(matrix, start);
    best = best.orNarrower(trial);
    boolean gaining = true;
    for (int n = 0; n < MAX_SOLVES && gaining && !best.converged(); n++) {
      TrialVector next = new TrialVector(matrix, inverse.solve(trial.vector));
      work += 4.0 * WIDE * order.later.length + 30.0 * matrix.cost();
      gaining = next.bounds.width() < 0.7 * trial.bounds.width();
      trial = next;
      best = best.orNarrower(trial);
    }
  }
}
