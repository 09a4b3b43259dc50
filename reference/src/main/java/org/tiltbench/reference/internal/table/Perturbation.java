package org.tiltbench.reference.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.eigenvalues.Potentials;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/**
 * The cumulants of a table's Q, by Rayleigh and Schrödinger's series for the leading eigenvalue.
 * With the generator Σ Lₖ λᵏ/k! and its eigenvector Σ rₖ λᵏ/k!, each order is a Poisson equation: G
 * rₙ + Σ C(n,k) (Lₖ − μₖ) rₙ₋ₖ = 0, over k from 1 to n.
 */
final class Perturbation {
  private Perturbation() {}

  /** The error of the mean is a bound, and the others are estimates. */
  static List<Bounded> cumulants(RateTable table, int orders) {
    int size = table.states();
    Potentials potentials =
        new Potentials(new MetzlerMatrix(table.start, table.to, table.rate, new double[size], 0));
    double[][] vectors = new double[orders + 1][size];
    Arrays.fill(vectors[0], 1);
    double[] eigenvalue = new double[orders + 1];
    double[] cumulant = new double[orders + 1];
    List<Bounded> all = new ArrayList<>();
    double relative = 0;
    for (int n = 1; n <= orders; n++) {
      double[] source = new double[size];
      for (int k = 1; k <= n; k++) {
        add(
            table,
            k,
            CombinatoricsUtils.binomialCoefficientDouble(n, k),
            eigenvalue[k],
            vectors[n - k],
            source);
      }
      Bounded root = potentials.solve(source, vectors[n]);
      eigenvalue[n] = root.value();
      cumulant[n] = root.value();
      // On the discrete clock ψ is the logarithm of the eigenvalue.
      for (int k = 1; table.discrete && k < n; k++) {
        cumulant[n] -=
            CombinatoricsUtils.binomialCoefficientDouble(n - 1, k - 1)
                * cumulant[k]
                * eigenvalue[n - k];
      }
      double scale = Arrays.stream(source).map(Math::abs).max().orElseThrow();
      all.add(new Bounded(cumulant[n], root.error() + 2 * relative * scale, n > 1));
      relative += scale == 0 ? 0 : root.error() / scale;
    }
    return all;
  }

  /** Adds so many times (Lₖ − μₖ) of a vector. */
  private static void add(
      RateTable table, int k, double times, double eigenvalue, double[] vector, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      double sum = ((k == 1 ? table.dwell[i] : 0) - eigenvalue) * vector[i];
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        sum += table.q[e] == 0 ? 0 : table.rate[e] * Math.pow(table.q[e], k) * vector[table.to[e]];
      }
      sums[i] += times * sum;
    }
  }
}
