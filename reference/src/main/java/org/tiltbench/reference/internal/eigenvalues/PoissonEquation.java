package org.tiltbench.reference.internal.eigenvalues;

import org.tiltbench.reference.internal.numerics.Gmres;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/**
 * (discount − G) u + c = f for the potential u and the constant c, where G is the generator whose
 * rates are the off-diagonal entries of a matrix. GMRES solves it, preconditioned by symmetric
 * Gauss–Seidel in Eisenstat's form, where the two sweeps also do the product with G.
 */
final class PoissonEquation {
  private final int size;
  private final int[] start;
  private final int[] column;
  private final int[] lowerEnd;
  private final int[] upperStart;
  private final double[] probability;
  private final double[] escape;

  /** The column that multiplies c, preconditioned and scaled to sum to 1. */
  private final double[] constant;

  private final double[] scratch;
  private double work;
  private int products;

  PoissonEquation(MetzlerMatrix rates, double discount) {
    size = rates.size();
    start = rates.start;
    column = rates.column;
    lowerEnd = new int[size];
    upperStart = new int[size];
    probability = new double[column.length];
    escape = new double[size];
    scratch = new double[size];
    constant = new double[size];
    for (int i = 0; i < size; i++) {
      splitRow(rates, i, discount);
      constant[i] = 1 / escape[i];
    }
    sweepUp(constant);
    double total = 0;
    for (double x : constant) {
      total += x;
    }
    for (int i = 0; i < size; i++) {
      constant[i] /= total;
    }
  }

  private void splitRow(MetzlerMatrix rates, int i, double discount) {
    lowerEnd[i] = start[i];
    upperStart[i] = start[i];
    escape[i] = discount + 1e-100;
    for (int e = start[i]; e < start[i + 1]; e++) {
      lowerEnd[i] += column[e] < i ? 1 : 0;
      upperStart[i] += column[e] <= i ? 1 : 0;
      escape[i] += column[e] == i ? 0 : rates.value[e];
    }
    for (int e = start[i]; e < start[i + 1]; e++) {
      probability[e] = rates.value[e] / escape[i];
    }
  }

  /** The potential, up to a constant, or the nearest that one Krylov space holds. */
  double[] solve(double[] source, double tolerance) {
    double[] rhs = new double[size];
    for (int i = 0; i < size; i++) {
      rhs[i] = source[i] / escape[i];
    }
    sweepUp(rhs);
    double[] potential = Gmres.solve(this::apply, rhs, tolerance);
    sweepDown(potential);
    return potential;
  }

  /** Multiplications so far, the orthogonalisation of each product included. */
  double work() {
    return work;
  }

  /** The sum of y stands for c, which moves the zero eigenvalue of G to about 1. */
  private double[] apply(double[] y) {
    work += column.length + (double) size * (6 + products++);
    double[] out = y.clone();
    sweepDown(out);
    double c = 0;
    for (int i = 0; i < size; i++) {
      scratch[i] = y[i] - out[i];
      c += y[i];
    }
    sweepUp(scratch);
    for (int i = 0; i < size; i++) {
      out[i] += scratch[i] + c * constant[i];
    }
    return out;
  }

  private void sweepUp(double[] x) {
    for (int i = 0; i < size; i++) {
      double sum = x[i];
      for (int e = start[i], end = lowerEnd[i]; e < end; e++) {
        sum += probability[e] * x[column[e]];
      }
      x[i] = sum;
    }
  }

  private void sweepDown(double[] x) {
    for (int i = size - 1; i >= 0; i--) {
      double sum = x[i];
      for (int e = start[i + 1] - 1, first = upperStart[i]; e >= first; e--) {
        sum += probability[e] * x[column[e]];
      }
      x[i] = sum;
    }
  }
}
