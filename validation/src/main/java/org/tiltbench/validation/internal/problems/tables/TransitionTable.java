package org.tiltbench.validation.internal.problems.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.samplers.table.Transition;

/**
 * A user's Markov chain.
 *
 * @param dwell by state, what Q gains there in unit time
 */
public record TransitionTable(List<Transition> transitions, List<Double> dwell, boolean discrete) {
  public static final int MOST_STATES = 200_000;

  private static final int MOST_BINS_IN_JUMP = 1000;

  /** The median of the states' escape rates. */
  public double usualRate() {
    double[] escape = new double[dwell.size()];
    transitions.forEach(jump -> escape[jump.from()] += jump.rate());
    Arrays.sort(escape);
    return discrete ? 1 : escape[escape.length / 2];
  }

  /**
   * On the discrete clock, with a loop for what each state's probabilities leave over, unless that
   * is only rounding.
   */
  List<Transition> withStays() {
    double[] sums = new double[dwell.size()];
    transitions.forEach(jump -> sums[jump.from()] += jump.rate());
    IntPredicate stays = state -> 1 - sums[state] > RateFile.SUM_TOLERANCE;
    return !discrete
        ? transitions
        : Stream.concat(
                transitions.stream()
                    .map(
                        jump ->
                            stays.test(jump.from())
                                ? jump
                                : new Transition(
                                    jump.from(),
                                    jump.to(),
                                    jump.rate() / sums[jump.from()],
                                    jump.q())),
                IntStream.range(0, sums.length)
                    .filter(stays)
                    .mapToObj(state -> new Transition(state, state, 1 - sums[state], 0)))
            .toList();
  }

  /** What Q may gain with one jump and the wait before it. */
  public double largestIncrement() {
    return Math.max(
        transitions.stream().mapToDouble(jump -> Math.abs(jump.q())).max().orElse(0),
        dwell.stream().mapToDouble(Math::abs).max().orElse(0) / usualRate());
  }

  /**
   * One for small whole values of q, or else their greatest common divisor, or with none the size
   * of the largest.
   */
  public double spacing() {
    double largest = transitions.stream().mapToDouble(jump -> Math.abs(jump.q())).max().orElse(0);
    boolean whole = transitions.stream().allMatch(jump -> jump.q() == Math.rint(jump.q()));
    if (whole && largestIncrement() <= MOST_BINS_IN_JUMP) {
      return 1;
    }
    double unit = 0;
    for (Transition jump : transitions) {
      for (double rest = Math.abs(jump.q()); rest > 1e-9 * largest; ) {
        double smaller = Math.abs(Math.IEEEremainder(unit, rest));
        unit = rest;
        rest = smaller;
      }
    }
    boolean lattice = unit > 0 && (whole || Math.rint(largest / unit) <= MOST_BINS_IN_JUMP);
    // Euclid's steps magnify rounding, which the largest value does not share.
    double spacing =
        new BigDecimal(lattice ? largest / Math.rint(largest / unit) : largestIncrement())
            .round(new MathContext(lattice ? 15 : 1))
            .doubleValue();
    return Math.max(1e-12, Math.min(1e12, spacing));
  }
}
