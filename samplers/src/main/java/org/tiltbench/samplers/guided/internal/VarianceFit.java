package org.tiltbench.samplers.guided.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;

/**
 * Lowers the variance of the local growth rate over fixed states, by Levenberg and Marquardt's
 * method. It goes on from one set of states to the next, and holds no matrix with a row for each.
 */
final class VarianceFit {
  /** Products in the normal equations that take as long as one move. */
  static final double PRODUCTS_IN_MOVE = 32;

  /** A fit that leaves more than this of the variance has found all that it can. */
  static final double STALLED = 0.9;

  private static final int MOST_TRIES = 6;
  private static final double LEAST_DAMPING = 1e-13;

  /** Rates are exponentials of the coefficients, so no linear model holds further than this. */
  private static final double LONGEST_STEP = 1;

  private final Guides guides;
  private final int features;
  private double[] coefficients;
  private Guide guide;
  private double damping = 1e-3;
  private double moves;

  VarianceFit(Guides guides) {
    this.guides = guides;
    features = guides.features();
    coefficients = new double[features];
    guide = guides.at(coefficients).orElseThrow();
  }

  Guide guide() {
    return guide;
  }

  double[] coefficients() {
    return coefficients;
  }

  double moves() {
    return moves;
  }

  double variance(List<Snapshot> states) {
    return variance(guide, states);
  }

  private double variance(Guide candidate, List<Snapshot> states) {
    moves += count(states) * candidate.overhead();
    return Survey.of(candidate, states, 1).variance();
  }

  private static int count(List<Snapshot> states) {
    return states.stream().mapToInt(Snapshot::count).sum();
  }

  /** Takes other coefficients if their variance is below the given one, and gives that in force. */
  double offer(double[] candidate, List<Snapshot> states, double toBeat) {
    moves += guides.cost();
    Optional<Guide> other = guides.at(candidate);
    double variance = other.map(made -> variance(made, states)).orElse(Double.NaN);
    if (!(variance < toBeat)) {
      return toBeat;
    }
    coefficients = candidate;
    guide = other.orElseThrow();
    return variance;
  }

  /**
   * Takes steps from the variance in force until they stall, and gives the share of it that is
   * left.
   */
  double improve(List<Snapshot> states, double first, int mostSteps) {
    double variance = first;
    for (int step = 0; step < mostSteps; step++) {
      double before = variance;
      variance = step(states, before);
      if (!(variance < STALLED * before)) {
        break;
      }
    }
    return first > 0 ? variance / first : 1;
  }

  /**
   * One step, which is fitted to three states in four and must help all of them. It gives the new
   * variance.
   */
  private double step(List<Snapshot> states, double variance) {
    RealMatrix covariance = covariance(states);
    RealMatrix curvature = covariance.getSubMatrix(0, features - 1, 0, features - 1);
    RealVector descent =
        covariance.getColumnVector(features).getSubVector(0, features).mapMultiply(-1);
    double scale = curvature.getTrace() / features;
    for (int tries = 0;
        tries < MOST_TRIES && scale > 0 && Double.isFinite(scale);
        tries++, damping = Math.min(1e3, 30 * damping)) {
      RealMatrix damped =
          curvature
              .scalarMultiply(1 / scale)
              .add(MatrixUtils.createRealIdentityMatrix(features).scalarMultiply(damping));
      moves += Math.pow(features, 3) / PRODUCTS_IN_MOVE;
      RealVector change;
      try {
        change =
            new CholeskyDecomposition(damped, 1, 0).getSolver().solve(descent.mapDivide(scale));
      } catch (NonPositiveDefiniteMatrixException e) {
        // Rounding outweighed the damping, of which the next try has more.
        continue;
      }
      change.mapDivideToSelf(Math.max(1, change.getLInfNorm() / LONGEST_STEP));
      double lower = offer(MathArrays.ebeAdd(coefficients, change.toArray()), states, variance);
      if (lower < variance) {
        damping = Math.max(LEAST_DAMPING, damping / 30);
        return lower;
      }
    }
    return variance;
  }

  /** Of the slopes, and in the last place of the growth rate itself. */
  private RealMatrix covariance(List<Snapshot> states) {
    double[][] products = new double[features + 1][features + 1];
    double[] sums = new double[features + 1];
    double[] slopes = new double[features];
    double[] row = new double[features + 1];
    double[] first = null;
    int used = 0;
    for (Snapshot snapshot : states) {
      for (int walker = 0; walker < snapshot.count() * 3 / 4; walker++, used++) {
        row[features] = guide.local(snapshot.walkers(), walker, slopes).growth();
        System.arraycopy(slopes, 0, row, 0, features);
        // Measured from the first state, a nearly constant growth rate loses no digits.
        first = first == null ? row.clone() : first;
        for (int i = 0; i <= features; i++) {
          row[i] -= first[i];
          sums[i] += row[i];
          addMultiple(products[i], row, i);
        }
      }
    }
    moves += used * (4 * guide.overhead() + features * features / PRODUCTS_IN_MOVE);
    for (int i = 0; i <= features; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] -= sums[i] * sums[j] / used;
        products[j][i] = products[i][j];
      }
    }
    return new Array2DRowRealMatrix(products, false);
  }

  private static void addMultiple(double[] sums, double[] row, int last) {
    double factor = row[last];
    for (int j = 0; j <= last; j++) {
      sums[j] += factor * row[j];
    }
  }
}
