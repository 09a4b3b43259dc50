package org.tiltbench.reference.internal.heat;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;
import org.tiltbench.reference.internal.numerics.Logs;

/** Whether exp(xᵀHx/2) has a mean under a normal law whose covariance G may be singular. */
final class Integrability {
  private Integrability() {}

  /** With G = CCᵀ, it has one if and only if 1 − CᵀHC is positive definite. Both are real. */
  static boolean holds(ComplexMatrix covariance, ComplexMatrix form) {
    ComplexMatrix root = transposedRoot(covariance);
    double[][] rest =
        entries(
            ComplexMatrix.identity(form.rows())
                .plus(root.times(form).times(root.transposed()).times(-1)));
    for (int k = 0; k < rest.length; k++) {
      if (!(rest[k][k] > 0)) {
        return false;
      }
      eliminate(rest, k);
    }
    return true;
  }

  /** Cholesky's method, taking the largest pivot first and stopping when only rounding is left. */
  private static ComplexMatrix transposedRoot(ComplexMatrix covariance) {
    double[][] rest = entries(covariance);
    double[][] root = new double[rest.length][rest.length];
    double rounding = Logs.EPSILON * covariance.norm();
    for (int k = 0; k < rest.length; k++) {
      int pivot = 0;
      for (int i = 1; i < rest.length; i++) {
        pivot = rest[i][i] > rest[pivot][pivot] ? i : pivot;
      }
      if (rest[pivot][pivot] <= rounding) {
        break;
      }
      root[k] = eliminate(rest, pivot);
    }
    return ComplexMatrix.of(root.length, root.length, (i, j) -> new Complex(root[i][j]));
  }

  /** Takes uuᵀ from the matrix, for the u that clears the pivot's row, and returns u. */
  private static double[] eliminate(double[][] matrix, int pivot) {
    double[] u = new double[matrix.length];
    double root = Math.sqrt(matrix[pivot][pivot]);
    Arrays.setAll(u, i -> matrix[pivot][i] / root);
    for (int i = 0; i < u.length; i++) {
      for (int j = 0; j < u.length; j++) {
        matrix[i][j] = i == pivot || j == pivot ? 0 : matrix[i][j] - u[i] * u[j];
      }
    }
    return u;
  }

  private static double[][] entries(ComplexMatrix matrix) {
    double[][] entries = new double[matrix.rows()][matrix.rows()];
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < entries.length; j++) {
        entries[i][j] = matrix.real(i, j);
      }
    }
    return entries;
  }
}
