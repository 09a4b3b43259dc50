package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.chains.ReachableCurrents;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.eigenvalues.PerronSolver;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.StrongComponents;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * The rate function on and past an end of the range of Q/T. As λ → ±∞ only the cycles that gather Q
 * fastest survive the tilt, so I at the end is the rate at which the chain escapes from them.
 */
final class ExtremeCycles {
  /** Transitions that are visited. */
  private static final double BUDGET = 3e8;

  /** Gains this close, relative to the largest increment, count as equal. */
  private static final double TOLERANCE = 1e-12;

  private static final Bounded UNREACHABLE = new Bounded(Double.POSITIVE_INFINITY, 0);

  private final RateTable table;
  private final int[] from;

  /** The increments less their gradient, which no cycle feels. */
  private final double[] circulation;

  private final double resolution;

  ExtremeCycles(RateTable table) {
    this.table = table;
    from = table.origins();
    circulation = new Potential(table, table.q).circulation;
    resolution = TOLERANCE * table.largestIncrement();
  }

  /** Empty inside the range, or where that cannot be decided within the budget. */
  Optional<Bounded> rateAt(double q) {
    return rateAt(q, 1).or(() -> rateAt(q, -1));
  }

  private Optional<Bounded> rateAt(double q, int sign) {
    // Jumps take no time on the continuous clock, where only the dwell bounds Q/T.
    double past =
        table.discrete
            ? 0
            : sign * q - Arrays.stream(table.dwell).map(d -> sign * d).max().orElseThrow();
    if (past < 0) {
      return Optional.empty();
    }
    double[] gain =
        Arrays.stream(circulation).map(c -> sign * (table.discrete ? c - q : c)).toArray();
    return bestGains(gain)
        .map(
            best ->
                past > 0
                    ? UNREACHABLE
                    : escapeRate(
                        e ->
                            gain[e] + best[table.to[e]] >= best[from[e]] - 2 * resolution
                                && (table.discrete
                                    || (table.dwell[from[e]] == q
                                        && table.dwell[table.to[e]] == q)),
                        i -> table.discrete || table.dwell[i] == q));
  }

  /** The most that a path from each state gains, by Bellman–Ford. Empty if a cycle gains. */
  private Optional<double[]> bestGains(double[] gain) {
    double[] best = new double[table.states()];
    int[] successor = new int[best.length];
    Arrays.fill(successor, -1);
    for (int sweep = 0; sweep * (gain.length + 2.0 * best.length) < BUDGET; sweep++) {
      boolean changed = false;
      for (int k = 0; k < gain.length; k++) {
        int e = sweep % 2 == 0 ? k : gain.length - 1 - k;
        if (gain[e] + best[table.to[e]] > best[from[e]] + resolution) {
          best[from[e]] = gain[e] + best[table.to[e]];
          successor[from[e]] = table.to[e];
          changed = true;
        }
      }
      if (ReachableCurrents.hasLoop(successor)) {
        break;
      }
      if (!changed) {
        return Optional.of(best);
      }
    }
    return Optional.empty();
  }

  /** The slowest escape from any strongly connected part of the kept transitions and states. */
  private Bounded escapeRate(IntPredicate transitions, IntPredicate states) {
    double lower = Double.NEGATIVE_INFINITY;
    double estimate = lower;
    double upper = lower;
    for (int[] part : StrongComponents.of(table.start, table.to, transitions)) {
      if (states.test(part[0])) {
        Enclosure root = root(part, transitions);
        lower = Math.max(lower, root.lower());
        estimate = Math.max(estimate, root.estimate());
        upper = Math.max(upper, root.upper());
      }
    }
    if (table.discrete && upper == 0) {
      return UNREACHABLE;
    }
    DoubleUnaryOperator rate =
        root -> Math.max(0, table.discrete ? -Math.log(Math.max(0, root)) : -root);
    return new Enclosure(
            rate.applyAsDouble(upper), rate.applyAsDouble(estimate), rate.applyAsDouble(lower))
        .widened(2 * Math.ulp(rate.applyAsDouble(estimate)))
        .bounded();
  }

  /** Of the generator, or of the step, within a part whose states are in order. */
  private Enclosure root(int[] part, IntPredicate kept) {
    int[] start = new int[part.length + 1];
    double[] diagonal = new double[part.length];
    IntStream.Builder columns = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    int degree = 0;
    for (int row = 0; row < part.length; row++) {
      int i = part[row];
      start[row + 1] = start[row];
      degree = Math.max(degree, table.start[i + 1] - table.start[i]);
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        int column = kept.test(e) ? Arrays.binarySearch(part, table.to[e]) : -1;
        if (column == row) {
          diagonal[row] += table.discrete ? table.rate[e] : 0;
          continue;
        }
        diagonal[row] -= table.discrete ? 0 : table.rate[e];
        if (column >= 0) {
          columns.add(column);
          values.add(table.rate[e]);
          start[row + 1]++;
        }
      }
    }
    double rounding = (degree + 12) * Logs.EPSILON / 2;
    if (part.length == 1) {
      return new Enclosure(diagonal[0], diagonal[0], diagonal[0])
          .widened(rounding * Math.abs(diagonal[0]));
    }
    MetzlerMatrix matrix =
        new MetzlerMatrix(
            start, columns.build().toArray(), values.build().toArray(), diagonal, rounding);
    return PerronSolver.forTable(matrix)
        .solve(matrix, List.of(WideVector.ones(part.length)))
        .root();
  }
}
