package org.tiltbench.reference.internal.eigenvalues;

import java.util.Optional;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideSums;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * Sparse Gaussian elimination of shift − M. Removing a state passes its rates on to its neighbours,
 * so only the pivots subtract. Every number has its own exponent, which makes the result the same
 * in any gauge, however far from normal M is.
 */
final class Elimination {
  private final EliminationOrder order;

  /** For each slot, the rate to the later state and the rate from it, over the pivot. */
  private final WideSums out;

  private final WideSums in;
  private final WideSums pivot;

  /** The rate at which each state returns to itself through those removed before it. */
  private final WideSums returns;

  private Elimination(EliminationOrder order, MetzlerMatrix matrix) {
    this.order = order;
    out = new WideSums(order.later.length);
    in = new WideSums(order.later.length);
    pivot = new WideSums(order.size());
    returns = new WideSums(order.size());
    for (int row = 0; row < order.size(); row++) {
      for (int e = matrix.start[row]; e < matrix.start[row + 1]; e++) {
        int i = order.step[row];
        int j = order.step[matrix.column[e]];
        int first = Math.min(i, j);
        WideSums rates = i == j ? returns : i < j ? out : in;
        int slot = i == j ? i : order.slot(first, Math.max(i, j), order.start[first]);
        rates.add(slot, matrix.value[e], matrix.twos(e));
        rates.normalise(slot);
      }
    }
  }

  /** Empty unless the shift is above the Perron root, which is when every pivot is positive. */
  static Optional<Elimination> shifted(EliminationOrder order, MetzlerMatrix matrix, double shift) {
    Elimination result = new Elimination(order, matrix);
    double[] gap = new double[order.size()];
    for (int i = 0; i < gap.length; i++) {
      gap[order.step[i]] = shift - matrix.diagonal[i];
    }
    for (int k = 0; k < gap.length; k++) {
      double pivot = gap[k] - result.returns.value(k);
      if (!(pivot > 0)) {
        return Optional.empty();
      }
      result.pivot.add(k, pivot, 0);
      result.remove(k);
    }
    return Optional.of(result);
  }

  /**
   * The unnormalised stationary law, in the manner of Grassmann, Taksar and Heyman: each pivot is a
   * sum of rates and never a difference, so stiffness costs no accuracy.
   */
  static WideVector stationaryWeights(EliminationOrder order, MetzlerMatrix generator) {
    Elimination chain = new Elimination(order, generator);
    int last = order.size() - 1;
    for (int k = 0; k < last; k++) {
      chain.pivot.addAll(k, chain.out, order.start[k], order.start[k + 1]);
      chain.remove(k);
    }
    WideSums weight = new WideSums(order.size());
    weight.add(last, 1, 0);
    return chain.substituteBack(weight, chain.in);
  }

  private void remove(int k) {
    int end = order.start[k + 1];
    pivot.normalise(k);
    for (int a = order.start[k]; a < end; a++) {
      out.divide(a, pivot, k);
      in.normalise(a);
    }
    for (int a = order.start[k]; a < end; a++) {
      int i = order.later[a];
      returns.addProduct(i, in, a, out, a);
      for (int b = a + 1, slot = order.start[i]; b < end; b++, slot++) {
        slot = order.slot(i, order.later[b], slot);
        out.addProduct(slot, in, a, out, b);
        in.addProduct(slot, in, b, out, a);
      }
      in.divide(a, pivot, k);
    }
  }

  /** (shift − M)⁻¹ source. */
  WideVector solve(WideVector source) {
    WideSums given = source.toSums();
    WideSums x = new WideSums(order.size());
    for (int i = 0; i < order.size(); i++) {
      x.add(order.step[i], given.mantissa[i], given.exponent[i]);
    }
    return solveByStep(x);
  }

  /**
   * The column of (shift − M)⁻¹ with the greatest diagonal entry g. It grows at the shift in every
   * state but its own, and at shift − 1/g there. So it is as good as the shift, with no guess.
   */
  WideVector bestColumn() {
    WideSums diagonal = diagonalOfInverse();
    int best = 0;
    for (int k = 1; k < order.size(); k++) {
      best = diagonal.log(k) > diagonal.log(best) ? k : best;
    }
    WideSums x = new WideSums(order.size());
    x.add(best, 1, 0);
    return solveByStep(x);
  }

  /** Takahashi's recurrence, which needs the inverse only on the links. */
  private WideSums diagonalOfInverse() {
    WideSums diagonal = new WideSums(order.size());
    WideSums upper = new WideSums(order.later.length);
    WideSums lower = new WideSums(order.later.length);
    for (int k = order.size() - 1; k >= 0; k--) {
      diagonal.add(k, 1 / pivot.mantissa[k], -pivot.exponent[k]);
      for (int a = order.start[k], end = order.start[k + 1]; a < end; a++) {
        int i = order.later[a];
        upper.addProduct(a, out, a, diagonal, i);
        lower.addProduct(a, diagonal, i, in, a);
        for (int b = a + 1, slot = order.start[i]; b < end; b++, slot++) {
          slot = order.slot(i, order.later[b], slot);
          upper.addProduct(a, out, b, lower, slot);
          upper.addProduct(b, out, a, upper, slot);
          lower.addProduct(a, upper, slot, in, b);
          lower.addProduct(b, lower, slot, in, a);
        }
        upper.normalise(a);
        lower.normalise(a);
        diagonal.addProduct(k, out, a, lower, a);
      }
      diagonal.normalise(k);
    }
    return diagonal;
  }

  private WideVector solveByStep(WideSums x) {
    for (int k = 0; k < order.size(); k++) {
      x.normalise(k);
      for (int a = order.start[k]; a < order.start[k + 1]; a++) {
        x.addProduct(order.later[a], in, a, x, k);
      }
      x.divide(k, pivot, k);
    }
    return substituteBack(x, out);
  }

  private WideVector substituteBack(WideSums x, WideSums shares) {
    for (int k = order.size() - 1; k >= 0; k--) {
      for (int a = order.start[k]; a < order.start[k + 1]; a++) {
        x.addProduct(k, shares, a, x, order.later[a]);
      }
      x.normalise(k);
    }
    // Repeated solves would otherwise carry the exponents away.
    int offset = x.exponent[order.size() - 1];
    WideSums byState = new WideSums(order.size());
    for (int i = 0; i < order.size(); i++) {
      byState.add(i, x.mantissa[order.step[i]], x.exponent[order.step[i]] - offset);
    }
    return WideVector.of(byState);
  }
}
