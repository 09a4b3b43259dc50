package org.tiltbench.reference.internal.dmrg;

import java.util.Arrays;
import java.util.List;

/**
 * The generator on two sites between two blocks. A vector's index runs over the states behind, then
 * the kinds of both sites, then the states ahead.
 */
record LocalProblem(Block behind, List<ChainOperator.Entry> pair, Block ahead) {
  private static final int[] LOOKS = {3, 5, 8, 12, 18, 26};

  /** The share of its residual that a vector may keep. The next sweep changes the blocks anyway. */
  private static final double LEFT_OVER = 0.1;

  /** The small problem is evolved for two to this many of its shortest times. */
  private static final int DOUBLINGS = 28;

  /** A better vector of unit length, the operator's image of it, and the products that it took. */
  static final class Solution {
    final double[] vector;
    final double[] image;
    final int products;

    Solution(double[] vector, double[] image, int products) {
      this.vector = vector;
      this.image = image;
      this.products = products;
    }
  }

  LocalProblem transposed() {
    return new LocalProblem(
        behind.transposed(), ChainOperator.transposed(pair), ahead.transposed());
  }

  double[] times(double[] vector) {
    int rows = behind.size();
    int columns = ahead.size();
    int kinds = vector.length / rows / columns;
    double[][][] before = behind.applied(Dense.inRows(vector, rows));
    // With the states ahead as rows, the second product too runs along long rows.
    double[][][] turned = new double[ahead.channels()][columns][rows * kinds];
    for (ChainOperator.Entry entry : pair) {
      addTurned(
          turned[entry.ahead()],
          entry.row(),
          kinds,
          entry.value(),
          before[entry.behind()],
          entry.column() * columns);
    }
    for (int channel = ChainOperator.WHOLE; channel < turned.length; channel++) {
      Dense.addProduct(turned[ChainOperator.IDENTITY], ahead.channel(channel), turned[channel]);
    }
    return Dense.flat(Dense.transposed(turned[ChainOperator.IDENTITY]));
  }

  private static void addTurned(
      double[][] sum, int kind, int kinds, double factor, double[][] tensor, int offset) {
    for (int column = 0; column < sum.length; column++) {
      double[] into = sum[column];
      for (int row = 0; row < tensor.length; row++) {
        into[row * kinds + kind] += factor * tensor[row][offset + column];
      }
    }
  }

  /** By Arnoldi's method, towards the eigenvalue with the largest real part. */
  Solution improved(double[] guess) {
    int most = LOOKS[LOOKS.length - 1];
    double[][] basis = new double[most + 1][];
    double[][] hessenberg = new double[most + 1][most];
    basis[0] = guess.clone();
    Dense.normalise(basis[0]);
    for (int size = 1, look = 0; ; size++) {
      double[] next = times(basis[size - 1]);
      double length = Math.sqrt(Dense.dot(next, next));
      // A nearly converged vector cancels against itself, so it is taken out twice.
      for (int i = 0; i <= size; i++) {
        double along = Dense.dot(basis[i % size], next);
        hessenberg[i % size][size - 1] += along;
        Dense.add(next, -along, basis[i % size]);
      }
      double rest = Dense.normalise(next);
      hessenberg[size][size - 1] = rest;
      basis[size] = next;
      boolean exhausted = !(rest > 1e-13 * (1 + length)) || size == most || size == guess.length;
      if (exhausted || size == LOOKS[look]) {
        double[] mix = dominant(hessenberg, size);
        if (exhausted
            || rest * Math.abs(mix[size - 1]) < Math.max(LEFT_OVER * hessenberg[1][0], 1e-12)) {
          double[] vector = new double[guess.length];
          double[] image = new double[guess.length];
          for (int i = 0; i <= size; i++) {
            Dense.add(vector, i < size ? mix[i] : 0, basis[i]);
            Dense.add(image, Dense.dot(mix, hessenberg[i]), basis[i]);
          }
          return new Solution(vector, image, size);
        }
        look++;
      }
    }
  }

  /**
   * Where the first unit vector ends under exp(tH). Unlike an eigenvector it is real whatever the
   * spectrum.
   */
  private static double[] dominant(double[][] hessenberg, int size) {
    double[][] power = new double[size][];
    for (int i = 0; i < size; i++) {
      power[i] = Arrays.copyOf(hessenberg[i], size);
      power[i][i] -= hessenberg[0][0];
    }
    for (int doubling = 0; doubling <= DOUBLINGS; doubling++) {
      power = doubling == 0 ? power : Dense.times(power, power);
      double factor =
          (doubling == 0 ? 0.1 : 1) / (Math.sqrt(Dense.dot(power, power)) + Double.MIN_NORMAL);
      for (int i = 0; i < size; i++) {
        Dense.scale(power[i], factor);
        power[i][i] += doubling == 0 ? 1 : 0;
      }
    }
    double[] mix = Dense.transposed(power)[0];
    Dense.normalise(mix);
    return mix;
  }
}
