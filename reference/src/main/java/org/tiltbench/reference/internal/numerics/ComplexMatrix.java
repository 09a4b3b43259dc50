package org.tiltbench.reference.internal.numerics;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** An immutable dense matrix. */
public final class ComplexMatrix {
  /** The entry at a row and a column. */
  public interface Entries {
    Complex at(int row, int column);
  }

  /** An inverse, with the logarithm of the original's determinant on its principal branch. */
  public record Inverse(ComplexMatrix matrix, Complex logDeterminant) {}

  /** The series of exp is cut where 1/n! is below rounding. */
  private static final int TAYLOR_DEGREE = 18;

  private final double[][] re;
  private final double[][] im;

  private ComplexMatrix(int rows, int columns) {
    re = new double[rows][columns];
    im = new double[rows][columns];
  }

  public static ComplexMatrix of(int rows, int columns, Entries entries) {
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        Complex entry = entries.at(i, j);
        matrix.re[i][j] = entry.getReal();
        matrix.im[i][j] = entry.getImaginary();
      }
    }
    return matrix;
  }

  public static ComplexMatrix zero(int size) {
    return new ComplexMatrix(size, size);
  }

  public static ComplexMatrix identity(int size) {
    ComplexMatrix matrix = zero(size);
    for (int i = 0; i < size; i++) {
      matrix.re[i][i] = 1;
    }
    return matrix;
  }

  public int rows() {
    return re.length;
  }

  private int columns() {
    return re[0].length;
  }

  public Complex at(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  public double real(int row, int column) {
    return re[row][column];
  }

  public boolean isReal() {
    for (double[] row : im) {
      for (double entry : row) {
        if (entry != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** A copy with {@code term} added to one diagonal entry. */
  public ComplexMatrix plusAt(int index, Complex term) {
    ComplexMatrix sum = times(1);
    sum.re[index][index] += term.getReal();
    sum.im[index][index] += term.getImaginary();
    return sum;
  }

  public ComplexMatrix plus(ComplexMatrix other) {
    ComplexMatrix sum = times(1);
    for (int i = 0; i < rows(); i++) {
      sum.addToRow(i, 1, 0, other, i);
    }
    return sum;
  }

  public ComplexMatrix times(double factor) {
    ComplexMatrix product = new ComplexMatrix(rows(), columns());
    for (int i = 0; i < rows(); i++) {
      product.addToRow(i, factor, 0, this, i);
    }
    return product;
  }

  /** Skips the zeros of this matrix, so a banded factor is cheap on the left. */
  public ComplexMatrix times(ComplexMatrix other) {
    ComplexMatrix product = new ComplexMatrix(rows(), other.columns());
    product.addProduct(1, this, other);
    return product;
  }

  private void addProduct(double factor, ComplexMatrix left, ComplexMatrix right) {
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < right.rows(); k++) {
        addToRow(i, factor * left.re[i][k], factor * left.im[i][k], right, k);
      }
    }
  }

  /** Adds (a + ib) times a row of the source. */
  private void addToRow(int row, double a, double b, ComplexMatrix source, int sourceRow) {
    if (a == 0 && b == 0) {
      return;
    }
    double[] x = source.re[sourceRow];
    double[] y = source.im[sourceRow];
    double[] u = re[row];
    double[] v = im[row];
    for (int j = 0; j < u.length; j++) {
      u[j] += a * x[j] - b * y[j];
    }
    for (int j = 0; j < v.length; j++) {
      v[j] += a * y[j] + b * x[j];
    }
  }

  /** Without conjugation. */
  public ComplexMatrix transposed() {
    return of(columns(), rows(), (i, j) -> at(j, i));
  }

  public ComplexMatrix block(int row, int column, int size) {
    return of(size, size, (i, j) -> at(row + i, column + j));
  }

  public Complex trace() {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < rows(); i++) {
      sum = sum.add(at(i, i));
    }
    return sum;
  }

  /** The greatest row sum of |Re| + |Im|, which bounds the maximum norm. */
  public double norm() {
    double norm = 0;
    for (int i = 0; i < rows(); i++) {
      double sum = 0;
      for (int j = 0; j < columns(); j++) {
        sum += Math.abs(re[i][j]) + Math.abs(im[i][j]);
      }
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  /** exp(time · this), for time · norm ≤ 1. */
  public ComplexMatrix shortExponential(double time) {
    ComplexMatrix horner = identity(rows());
    for (int degree = TAYLOR_DEGREE; degree > 0; degree--) {
      ComplexMatrix next = identity(rows());
      next.addProduct(time / degree, this, horner);
      horner = next;
    }
    return horner;
  }

  /** By Gauss–Jordan elimination with partial pivoting. */
  public Inverse inverse() {
    ComplexMatrix work = times(1);
    ComplexMatrix inverse = identity(rows());
    Complex log = Complex.ZERO;
    for (int k = 0; k < rows(); k++) {
      int best = work.pivotRow(k);
      if (best != k) {
        work.swapRows(k, best);
        inverse.swapRows(k, best);
        log = log.add(new Complex(0, Math.PI));
      }
      Complex pivot = work.at(k, k);
      log = log.add(pivot.log());
      for (int i = 0; i < rows(); i++) {
        if (i != k) {
          Complex factor = work.at(i, k).divide(pivot).negate();
          work.addToRow(i, factor.getReal(), factor.getImaginary(), work, k);
          inverse.addToRow(i, factor.getReal(), factor.getImaginary(), inverse, k);
        }
      }
    }
    return new Inverse(
        of(rows(), rows(), (i, j) -> inverse.at(i, j).divide(work.at(i, i))),
        new Complex(log.getReal(), Math.IEEEremainder(log.getImaginary(), 2 * Math.PI)));
  }

  private int pivotRow(int column) {
    int best = column;
    for (int i = column + 1; i < rows(); i++) {
      if (at(i, column).abs() > at(best, column).abs()) {
        best = i;
      }
    }
    return best;
  }

  private void swapRows(int a, int b) {
    for (double[][] part : List.of(re, im)) {
      double[] row = part[a];
      part[a] = part[b];
      part[b] = row;
    }
  }
}
