package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.LongPredicate;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.chains.ReachableCurrents;
import org.tiltbench.reference.internal.chains.Uniformisation;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/**
 * The whole values that Q can take in continuous time, where every path has some probability. Jumps
 * of 3 and 5 leave gaps, and no depth of a histogram could show that a gap is empty.
 */
final class ReachableValues {
  /** Transitions or heights that are visited. */
  private static final double BUDGET = 5e8;

  private final JumpProcess process;

  /** What closed paths gather is a multiple of this, which is 0 if Q is a gradient. */
  private final long period;

  /** The distinct values of the potential of Q, modulo the period, in order. */
  private final long[] heights;

  /** Those of the states in which a path may begin. */
  private final long[] origins;

  private final OptionalInt first;
  private final Support support;

  /** The same from any state, which bounds how far a path can fall back. */
  private final Support widest;

  ReachableValues(JumpProcess process, Potential potential, OptionalInt first) {
    this.process = process;
    this.first = first;
    period =
        Arrays.stream(potential.circulation).mapToLong(Math::round).reduce(0, ArithmeticUtils::gcd);
    heights =
        Arrays.stream(potential.height)
            .mapToLong(Math::round)
            .map(this::reduced)
            .distinct()
            .sorted()
            .toArray();
    origins =
        first.isPresent()
            ? new long[] {reduced(Math.round(potential.height[first.getAsInt()]))}
            : heights;
    long range = heights[heights.length - 1] - heights[0];
    widest = period == 0 ? new Support(-range, range) : ReachableCurrents.of(process);
    support =
        first.isEmpty()
            ? widest
            : period == 0
                ? new Support(heights[0] - origins[0], heights[heights.length - 1] - origins[0])
                : ReachableCurrents.of(process, first);
  }

  Support support() {
    return support;
  }

  private long reduced(long value) {
    return period == 0 ? value : Math.floorMod(value, period);
  }

  /** Which values occur, of a span within the support. */
  LongPredicate within(Support span) {
    if (period > 0 && widest.from() > Long.MIN_VALUE) {
      return search(1, -widest.from(), (double) span.to());
    }
    if (period > 0 && widest.to() < Long.MAX_VALUE) {
      return search(-1, widest.to(), -(double) span.from());
    }
    // Cycles of both signs, or none, add any multiple of the period to a difference of heights.
    int count = (int) (span.to() - span.from() + 1);
    BitSet occurs = new BitSet(count);
    double work = 0;
    for (int k = 0; k < count; k++) {
      long q = reduced(span.from() + k);
      for (int h = 0; h < origins.length && !occurs.get(k); h++) {
        occurs.set(k, Arrays.binarySearch(heights, reduced(origins[h] + q)) >= 0);
        work += 10;
      }
      if (work > BUDGET) {
        throw Uniformisation.tooCostly();
      }
    }
    return q -> occurs.get((int) (q - span.from()));
  }

  /**
   * No path lowers sign·Q by more than the retreat, so one that ends at or below the furthest value
   * stays in a finite window. This searches that window over (state, Q).
   */
  private LongPredicate search(int sign, long retreat, double furthest) {
    MetzlerMatrix jumps = process.generator;
    int n = jumps.size();
    double columns = Math.max(0, furthest) + 2.0 * retreat + 1;
    if (columns * n > Uniformisation.MAX_CELLS || columns * jumps.cost() > BUDGET) {
      throw Uniformisation.tooCostly();
    }
    int origin = (int) retreat;
    BitSet reached = new BitSet();

    int[] stack = new int[(int) (columns * n)];
    int size = 0;
    for (; size < (first.isPresent() ? 1 : n); size++) {
      stack[size] = origin * n + first.orElse(size);
      reached.set(stack[size]);
    }
    while (size > 0) {
      int cell = stack[--size];
      for (int e = jumps.start[cell % n]; e < jumps.start[cell % n + 1]; e++) {
        int column = cell / n + sign * process.q[e];
        if (column < columns && !reached.get(column * n + jumps.column[e])) {
          reached.set(column * n + jumps.column[e]);
          stack[size++] = column * n + jumps.column[e];
        }
      }
    }
    BitSet occurs = new BitSet();
    reached.stream().forEach(cell -> occurs.set(cell / n));
    return q -> occurs.get((int) (origin + sign * q));
  }
}
