package org.tiltbench.samplers.exclusion;

import java.util.Arrays;

/**
 * The hopping rates over each bond. Bond b joins sites b and b + 1; the sites run from 1, so bond 0
 * leads to the left reservoir and the last bond to the right one.
 */
final class BondRates {
  private final double[] right;
  private final double[] left;

  private BondRates(double[] right, double[] left) {
    this.right = right;
    this.left = left;
  }

  static BondRates of(int sites, Reservoir leftEnd, Hopping hopping, Reservoir rightEnd) {
    double[] right = new double[sites + 1];
    double[] left = new double[sites + 1];
    Arrays.fill(right, hopping.right());
    Arrays.fill(left, hopping.left());
    right[0] = leftEnd.in();
    left[0] = leftEnd.out();
    right[sites] = rightEnd.out();
    left[sites] = rightEnd.in();
    return new BondRates(right, left);
  }

  /** Rightward rates times exp(field), and leftward ones divided by it. */
  BondRates driven(double[] field) {
    double[] faster = new double[right.length];
    double[] slower = new double[right.length];
    Arrays.setAll(faster, bond -> right[bond] * Math.exp(field[bond]));
    Arrays.setAll(slower, bond -> left[bond] * Math.exp(-field[bond]));
    return new BondRates(faster, slower);
  }

  int sites() {
    return right.length - 1;
  }

  double right(int bond) {
    return right[bond];
  }

  double left(int bond) {
    return left[bond];
  }

  /**
   * The one hop that exclusion allows over a bond: +1 to the right, −1 to the left, or 0 for none.
   *
   * @param pair bit 0 is the site to the left of the bond, and bit 1 the site to its right
   */
  int openDirection(int bond, int pair) {
    int before = pair & 1;
    int after = pair >> 1 & 1;
    if (bond < 0 || bond > sites()) {
      return 0;
    }
    if (bond == 0) {
      return 1 - 2 * after;
    }
    return bond == sites() ? 2 * before - 1 : before - after;
  }

  /** The rate of the hop that {@link #openDirection} allows. */
  double openRate(int bond, int pair) {
    int direction = openDirection(bond, pair);
    return direction == 0 ? 0 : direction > 0 ? right[bond] : left[bond];
  }
}
