package org.tiltbench.samplers.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * Piecewise-linear functions on the whole numbers from 0 to a last one, by their values at knots.
 */
public final class Knots {

  private final int[] cell;
  private final double[] fraction;

  /**
   * At least two knots, and at most one on each number.
   *
   * @param spacing rises from 0 to 1 over [0, 1], slowly where the knots are to be dense
   */
  public Knots(int count, int last, DoubleUnaryOperator spacing) {

    cell = new int[last + 1];
    fraction = new double[last + 1];
    int from = 0;
    for (int knot = 1; knot < count; knot++) {
      int to =
          knot + (int) Math.round((last + 1 - count) * spacing.applyAsDouble(knot / (count - 1.0)));
      for (int x = from; x <= to; x++) {
        cell[x] = knot - 1;
        fraction[x] = (double) (x - from) / (to - from);
      }
      from = to;
    }
  }

  /** The knot before x. */
  public int cell(int x) {
    return cell[x];
  }

  /** The weight at x of the knot after it. */
  public double fraction(int x) {
    return fraction[x];
  }
}
