package org.tiltbench.reference.internal.dmrg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** A vector over a chain's configurations. Each site's matrix is as {@link Block#states}. */
final class MatrixProduct {
  /** By site and kind, from the states before it to those after. */
  private final double[][][][] matrices;

  MatrixProduct(List<double[][]> states, int kinds) {
    matrices = new double[states.size()][kinds][][];
    for (int site = 0; site < matrices.length; site++) {
      double[][] rows = Dense.transposed(states.get(site));
      Arrays.setAll(
          matrices[site],
          kind ->
              IntStream.range(0, rows.length / kinds)
                  .mapToObj(state -> rows[state * kinds + kind])
                  .toArray(double[][]::new));
    }
  }

  /**
   * ln of its squared length, once kind k at site i is multiplied by exp(sign · logs[i][k]). It
   * fills {@code shares} with each kind's share of that at each site.
   */
  double logSquare(double[][] logs, int sign, double[][] shares) {
    double[][][][] parts = new double[matrices.length][][][];
    double[][] sum = {{1}};
    double log = 0;
    for (int site = 0; site < matrices.length; site++) {
      double[][] before = sum;
      int own = site;
      parts[site] =
          IntStream.range(0, logs[site].length)
              .mapToObj(
                  kind ->
                      sandwich(matrices[own][kind], before, Math.exp(2 * sign * logs[own][kind])))
              .toArray(double[][][]::new);
      double[] total = total(Arrays.stream(parts[site]));
      log += Math.log(Dense.normalise(total));
      sum = Dense.inRows(total, parts[site][0].length);
    }
    sum = new double[][] {{1}};
    for (int site = shares.length - 1; site >= 0; site--) {
      double[][] after = sum;
      int own = site;
      shares[site] =
          Arrays.stream(parts[site])
              .mapToDouble(part -> Math.abs(Dense.dot(part, after)))
              .toArray();
      Dense.scale(shares[site], 1 / StatUtils.sum(shares[site]));
      double[] total =
          total(
              IntStream.range(0, logs[site].length)
                  .mapToObj(
                      kind ->
                          sandwich(
                              Dense.transposed(matrices[own][kind]),
                              after,
                              Math.exp(2 * sign * logs[own][kind]))));
      Dense.normalise(total);
      sum = Dense.inRows(total, matrices[site][0].length);
    }
    return log;
  }

  private static double[][] sandwich(double[][] outer, double[][] inner, double factor) {
    double[][] product = Dense.times(Dense.transposed(outer), Dense.times(inner, outer));
    for (double[] row : product) {
      Dense.scale(row, factor);
    }
    return product;
  }

  private static double[] total(Stream<double[][]> parts) {
    return parts.map(Dense::flat).reduce(MathArrays::ebeAdd).orElseThrow();
  }
}
