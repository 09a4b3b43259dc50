package org.tiltbench.reference.internal.dmrg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Matrices as rows. The compiler vectorises loops over whole rows, but not those over the offsets
 * of one flat array, as a library has them.
 */
final class Dense {
  private Dense() {}

  static double[][] times(double[][] left, double[][] right) {
    return addProduct(new double[left.length][right[0].length], left, right);
  }

  static double[][] addProduct(double[][] sum, double[][] left, double[][] right) {
    for (int i = 0; i < left.length; i++) {
      double[] by = left[i];
      int k = 0;
      for (; k + 4 <= by.length; k += 4) {
        addFour(
            sum[i],
            by[k],
            right[k],
            by[k + 1],
            right[k + 1],
            by[k + 2],
            right[k + 2],
            by[k + 3],
            right[k + 3]);
      }
      for (; k < by.length; k++) {
        add(sum[i], by[k], right[k]);
      }
    }
    return sum;
  }

  private static void addFour(
      double[] sum,
      double a,
      double[] w,
      double b,
      double[] x,
      double c,
      double[] y,
      double d,
      double[] z) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += (a * w[j] + b * x[j]) + (c * y[j] + d * z[j]);
    }
  }

  static void add(double[] sum, double factor, double[] row) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += factor * row[j];
    }
  }

  static double dot(double[] one, double[] other) {
    double even = 0;
    double odd = one.length % 2 == 0 ? 0 : one[one.length - 1] * other[one.length - 1];
    for (int j = 0; j + 1 < one.length; j += 2) {
      even += one[j] * other[j];
      odd += one[j + 1] * other[j + 1];
    }
    return even + odd;
  }

  static double dot(double[][] one, double[][] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += dot(one[i], other[i]);
    }
    return sum;
  }

  /** Scales it to unit length, and gives the length that it had. */
  static double normalise(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    scale(vector, length > 0 ? 1 / length : 0);
    return length;
  }

  static void scale(double[] vector, double factor) {
    for (int j = 0; j < vector.length; j++) {
      vector[j] *= factor;
    }
  }

  static double[][] transposed(double[][] matrix) {
    double[][] other = new double[matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < other.length; j++) {
        other[j][i] = matrix[i][j];
      }
    }
    return other;
  }

  static double[] flat(double[][] matrix) {
    int columns = matrix[0].length;
    double[] all = new double[matrix.length * columns];
    for (int i = 0; i < matrix.length; i++) {
      System.arraycopy(matrix[i], 0, all, i * columns, columns);
    }
    return all;
  }

  static double[][] inRows(double[] all, int rows) {
    int columns = all.length / rows;
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, i -> Arrays.copyOfRange(all, i * columns, (i + 1) * columns));
    return matrix;
  }

  /** The eigenvectors of a symmetric matrix that have the largest eigenvalues, as rows. */
  static double[][] leading(double[][] symmetric, int count) {
    int size = symmetric.length;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(new DMatrixRMaj(symmetric))) {
      throw new ArithmeticException("a density matrix has no eigenvectors");
    }
    return IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
        .limit(count)
        .map(i -> Arrays.copyOf(Objects.requireNonNull(eigen.getEigenVector(i)).data, size))
        .toArray(double[][]::new);
  }
}
