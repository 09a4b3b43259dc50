package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.chains.Jump;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.Bins;

/** The increments of a table as whole multiples of one unit: transition e adds jumps[e] of them. */
final class Increments {
  /** Past this many units in a jump, any real numbers would seem to have a common divisor. */
  private static final int MOST_UNITS = 10_000;

  final double unit;
  final int[] jumps;

  private Increments(double unit, int[] jumps) {
    this.unit = unit;
    this.jumps = jumps;
  }

  /** Empty unless every increment is a multiple of this unit. */
  static Optional<Increments> in(double unit, RateTable table) {
    int[] jumps = new int[table.q.length];
    for (int e = 0; e < jumps.length; e++) {
      double units = Math.rint(table.q[e] / unit);
      if (!(Math.abs(units) < Require.SPAN
          && Math.abs(table.q[e] / unit - units) <= Bins.TOLERANCE)) {
        return Optional.empty();
      }
      jumps[e] = (int) units;
    }
    return Optional.of(new Increments(unit, jumps));
  }

  /** In their greatest common divisor, by Euclid's algorithm. */
  static Increments coarsest(RateTable table, double bin) {
    double largest = table.largestIncrement();
    double divisor = 0;
    for (double q : table.q) {
      for (double rest = Math.abs(q); rest > Bins.TOLERANCE * largest; ) {
        double smaller = Math.abs(Math.IEEEremainder(divisor, rest));
        divisor = rest;
        rest = smaller;
      }
    }
    // Euclid's steps magnify rounding, which the largest increment does not share.
    double units = Math.rint(largest / divisor);
    return (units <= MOST_UNITS ? in(largest / units, table) : Optional.<Increments>empty())
        .or(() -> in(bin, table))
        .orElseThrow(
            () ->
                new NoExactAnswerException(
                    "the increments are not whole multiples of the bin "
                        + bin
                        + ", nor of any unit above 1/"
                        + MOST_UNITS
                        + " of the largest, so the distribution is not exact"));
  }

  /** The table on the continuous clock, without its dwell. */
  JumpProcess process(RateTable table) {
    return new JumpProcess(
        table.states(),
        i ->
            IntStream.range(table.start[i], table.start[i + 1])
                .mapToObj(e -> new Jump(table.to[e], table.rate[e], jumps[e]))
                .toList());
  }

  ReachableValues reachable(RateTable table, JumpProcess process) {
    return new ReachableValues(
        process,
        new Potential(table, Arrays.stream(jumps).asDoubleStream().toArray()),
        table.first);
  }
}
