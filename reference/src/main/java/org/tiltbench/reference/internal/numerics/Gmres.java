package org.tiltbench.reference.internal.numerics;

import java.util.function.UnaryOperator;

/** One cycle of the generalised minimal residual method, from zero. */
public final class Gmres {
  private static final int MAX_DIMENSION = 120;
  private static final int MAX_STORED = 1 << 24;

  private Gmres() {}

  /** Stops once the residual has fallen by the tolerance, or the Krylov space is full. */
  public static double[] solve(UnaryOperator<double[]> operator, double[] rhs, double tolerance) {
    int size = rhs.length;
    int limit = Math.min(size, Math.min(MAX_DIMENSION, Math.max(20, MAX_STORED / size)));
    double[][] basis = new double[limit + 1][];
    double[][] triangle = new double[limit][];
    double[] cos = new double[limit];
    double[] sin = new double[limit];
    double[] residual = new double[limit + 1];
    basis[0] = rhs.clone();
    residual[0] = normalise(basis[0]);
    double target = tolerance * residual[0];
    int k = 0;
    for (; k < limit && Math.abs(residual[k]) > target; k++) {
      double[] next = operator.apply(basis[k]);
      double[] h = new double[k + 1];
      for (int j = 0; j <= k; j++) {
        h[j] = Vectors.dot(next, basis[j]);
        Vectors.addScaled(-h[j], basis[j], next, size);
      }
      double below = normalise(next);
      // Givens rotations keep the Hessenberg matrix triangular.
      for (int j = 0; j < k; j++) {
        double upper = cos[j] * h[j] + sin[j] * h[j + 1];
        h[j + 1] = cos[j] * h[j + 1] - sin[j] * h[j];
        h[j] = upper;
      }
      double pivot = Math.hypot(h[k], below);
      if (!(pivot > 0)) {
        break;
      }
      cos[k] = h[k] / pivot;
      sin[k] = below / pivot;
      h[k] = pivot;
      residual[k + 1] = -sin[k] * residual[k];
      residual[k] *= cos[k];
      basis[k + 1] = next;
      triangle[k] = h;
    }
    double[] solution = new double[size];
    for (int j = k - 1; j >= 0; j--) {
      double weight = residual[j] / triangle[j][j];
      Vectors.addScaled(-weight, triangle[j], residual, j);
      Vectors.addScaled(weight, basis[j], solution, size);
    }
    return solution;
  }

  private static double normalise(double[] x) {
    double norm = Math.sqrt(Vectors.dot(x, x));
    double factor = norm > 0 ? 1 / norm : 0;
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
    return norm;
  }
}
