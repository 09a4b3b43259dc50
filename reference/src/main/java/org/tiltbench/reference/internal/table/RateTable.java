package org.tiltbench.reference.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/**
 * A user's transitions, in order of origin, destination and increment. On the discrete clock the
 * stay is a loop like any other, and the dwell is part of every increment.
 */
final class RateTable {
  /** Probabilities whose sum is this near to 1 leave no stay, and are scaled to sum to 1. */
  private static final double SUM_TOLERANCE = 1e-9;

  private record Transition(int to, double rate, double q) {}

  /** The transitions out of state i are start[i] to start[i + 1] − 1. */
  final int[] start;

  final int[] to;
  final double[] rate;
  final double[] q;

  /** What Q gains per unit of time in each state. All zero on the discrete clock. */
  final double[] dwell;

  final boolean discrete;

  /** The state in which finite times begin, unless they begin in the stationary law. */
  final OptionalInt first;

  /** Whether the user gave any dwell, on either clock. */
  final boolean dwells;

  RateTable(
      int[] from,
      int[] to,
      double[] rate,
      double[] q,
      double[] dwell,
      boolean discrete,
      OptionalInt first) {
    this.first = first;
    int states = dwell.length;
    this.discrete = discrete;
    this.dwell = discrete ? new double[states] : dwell.clone();
    dwells = Arrays.stream(dwell).anyMatch(gain -> gain != 0);
    int[] given = MetzlerMatrix.rowStarts(from, states);
    int[] next = given.clone();
    int[] byOrigin = new int[from.length];
    for (int k = 0; k < from.length; k++) {
      byOrigin[next[from[k]]++] = k;
    }
    start = new int[states + 1];
    IntStream.Builder targets = IntStream.builder();
    DoubleStream.Builder rates = DoubleStream.builder();
    DoubleStream.Builder increments = DoubleStream.builder();
    for (int i = 0; i < states; i++) {
      List<Transition> row = new ArrayList<>();
      for (int slot = given[i]; slot < given[i + 1]; slot++) {
        int k = byOrigin[slot];
        row.add(new Transition(to[k], rate[k], q[k]));
      }
      if (discrete) {
        completeStep(row, i, dwell[i]);
      }
      row.sort(
          Comparator.comparingInt(Transition::to)
              .thenComparingDouble(Transition::q)
              .thenComparingDouble(Transition::rate));
      for (Transition transition : row) {
        targets.add(transition.to());
        rates.add(transition.rate());
        increments.add(transition.q());
      }
      start[i + 1] = start[i] + row.size();
    }
    this.to = targets.build().toArray();
    this.rate = rates.build().toArray();
    this.q = increments.build().toArray();
  }

  private static void completeStep(List<Transition> row, int state, double dwell) {
    // The stay can be a small difference that a tilt makes dominant, so it is summed exactly.
    DD remainder = DD.ONE;
    for (Transition transition : row) {
      remainder = remainder.subtract(transition.rate());
    }
    double stay = remainder.doubleValue();
    if (stay < -2 * SUM_TOLERANCE) {
      throw new NoExactAnswerException(
          "the probabilities out of state "
              + state
              + " sum to "
              + (1 - stay)
              + ", which is over 1");
    }
    double total = stay > SUM_TOLERANCE ? 1 : 1 - stay;
    row.replaceAll(t -> new Transition(t.to(), t.rate() / total, t.q() + dwell));
    if (stay > SUM_TOLERANCE) {
      row.add(new Transition(state, stay, dwell));
    }
  }

  int states() {
    return dwell.length;
  }

  /** The state that each transition leaves. */
  int[] origins() {
    int[] from = new int[to.length];
    for (int i = 0; i < states(); i++) {
      Arrays.fill(from, start[i], start[i + 1], i);
    }
    return from;
  }

  /** Whether Q has a continuous part. */
  boolean dwellVaries() {
    return Arrays.stream(dwell).anyMatch(gain -> gain != dwell[0]);
  }

  double largestIncrement() {
    return Arrays.stream(q).map(Math::abs).max().orElse(0);
  }
}
