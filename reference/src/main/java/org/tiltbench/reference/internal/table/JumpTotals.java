package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * What the jumps of a table may add up to, in units of their increments. What it rules out is
 * impossible, but not the reverse.
 */
final class JumpTotals {
  private static final int BLOCK = 4096;

  private final int[] jumps;

  /** On the continuous clock, where they do not depend on the time. */
  private final Optional<ReachableValues> values;

  private final Memo<Long, LongPredicate> blocks = new Memo<>(4, this::block);

  JumpTotals(RateTable table, Increments increments) {
    jumps = increments.jumps;
    values =
        table.discrete
            ? Optional.empty()
            : Optional.of(increments.reachable(table, increments.process(table)));
  }

  Range range(double time) {
    if (values.isEmpty()) {
      var each = Arrays.stream(jumps).summaryStatistics();
      return new Range(each.getMin() * time, each.getMax() * time);
    }
    Support support = values.get().support();
    return new Range(
        support.from() == Long.MIN_VALUE ? Double.NEGATIVE_INFINITY : (double) support.from(),
        support.to() == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) support.to());
  }

  /** For a total within the range. */
  boolean mayBe(long total, double time) {
    if (values.isPresent()) {
      return blocks.get(Math.floorDiv(total, BLOCK)).test(total);
    }
    int period = Arrays.stream(jumps).map(jump -> jump - jumps[0]).reduce(0, ArithmeticUtils::gcd);
    return period == 0 || (total - Math.round(time) * jumps[0]) % period == 0;
  }

  private LongPredicate block(long index) {
    Support support = values.orElseThrow().support();
    return values
        .orElseThrow()
        .within(
            new Support(
                Math.max(support.from(), index * BLOCK),
                Math.min(support.to(), (index + 1) * BLOCK - 1)));
  }
}
