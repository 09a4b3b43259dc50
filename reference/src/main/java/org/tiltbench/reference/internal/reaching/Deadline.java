package org.tiltbench.reference.internal.reaching;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.Poisson;
import org.tiltbench.reference.internal.numerics.WideSums;

/**
 * The chance that an event happens within a time, by steps of the uniformised chain or of the
 * discrete clock.
 */
final class Deadline {
  /** In multiplications. */
  private static final double MOST_WORK = 1.5e10;

  private static final int MOST_SQUARED = 400;
  private static final double NEGLIGIBLE = 1e-14;

  /** Below this a double may have lost digits, and each number gets an exponent of its own. */
  private static final double LEAST_DOUBLE = 1e-250;

  /**
   * On the fastest rate, so that the one subtraction, for the chance of a stay, loses under a
   * digit.
   */
  private static final double MARGIN = 1.125;

  private final OpenStates states;
  private final boolean discrete;

  /** The chances of one step, by the state that it enters. */
  private final MetzlerMatrix step;

  /** The number of steps, or its mean. */
  private final double ticks;

  Deadline(OpenStates states, boolean discrete, double time) {
    this.states = states;
    this.discrete = discrete;
    double pace =
        discrete
            ? 1
            : MARGIN
                * IntStream.range(0, states.size)
                    .mapToDouble(i -> states.escape(i, true))
                    .max()
                    .orElseThrow();
    ticks = discrete ? Math.floor(time) : pace * time;
    int[] start = Arrays.copyOf(states.start, states.size + 3);
    Arrays.fill(start, states.size, start.length, states.to.length);
    double[] stays =
        IntStream.range(0, states.size + 2)
            .mapToDouble(
                i -> i >= states.size ? 1 : discrete ? 0 : 1 - states.escape(i, true) / pace)
            .toArray();
    step =
        new MetzlerMatrix(start, states.to, MathArrays.scale(1 / pace, states.rate), stays, 0)
            .transposed();
  }

  Bounded logChance() {
    if (ticks == 0) {
      return new Bounded(Math.log(states.initial[states.reached]), Logs.EPSILON);
    }
    if (states.size <= MOST_SQUARED && ticks * step.cost() > MOST_WORK / 10) {
      return squared();
    }
    Bounded quick = stepped(false);
    return quick.value() > Math.log(LEAST_DOUBLE) ? quick : stepped(true);
  }

  private double rounding(double steps) {
    return Logs.EPSILON * (states.degree + 2.0) * (discrete ? 1 : 5) * (steps + 1)
        + Logs.EPSILON * (states.size + 700);
  }

  private Bounded stepped(boolean wide) {
    Poisson clock = new Poisson(ticks);
    double[] now = states.initial.clone();
    double[] next = new double[now.length];
    WideSums sums = new WideSums(now.clone(), new int[now.length]);
    double total = Logs.ZERO;
    for (long count = 0; ; count++) {
      double reached = wide ? sums.log(states.reached) : Math.log(now[states.reached]);
      if (discrete && count == ticks) {
        return new Bounded(Math.min(0, reached), rounding((double) count));
      }
      if (count % 64 == 63 || count > ticks) {
        // Later steps can add only what is still open.
        double open =
            wide
                ? Logs.sum(IntStream.range(0, states.size).mapToDouble(sums::log).toArray())
                : Math.log(StatUtils.sum(now, 0, states.size));
        double later = discrete ? 0 : clock.logAtLeast(count);
        double least = Logs.add(total, later + reached);
        if (later + open <= least + Math.log(NEGLIGIBLE)
            || (!wide && later + Logs.add(open, reached) < Math.log(LEAST_DOUBLE))) {
          return new Bounded(
              Math.min(0, least),
              NEGLIGIBLE + rounding((double) count) + (discrete ? 0 : clock.rounding(count)));
        }
      }
      if ((double) count * step.cost() * (wide ? 8 : 1) > MOST_WORK
          || (count == 0 && Math.min(ticks, 1000) * step.cost() > MOST_WORK)) {
        throw new NoExactAnswerException(
            "this time holds "
                + (long) ticks
                + " of the fastest steps, which for "
                + states.size
                + " states is past the cost limit; use 'sample', or a shorter time");
      }
      total = discrete ? total : Logs.add(total, clock.logProbability(count) + reached);
      if (wide) {
        sums = moved(sums);
      } else {
        step.multiply(0, 1, now, next);
        double[] spare = now;
        now = next;
        next = spare;
      }
    }
  }

  private WideSums moved(WideSums sums) {
    WideSums next = new WideSums(step.size());
    for (int i = 0; i < step.size(); i++) {
      next.add(i, step.diagonal[i] * sums.mantissa[i], sums.exponent[i]);
      for (int e = step.start[i]; e < step.start[i + 1]; e++) {
        next.add(i, step.value[e] * sums.mantissa[step.column[e]], sums.exponent[step.column[e]]);
      }
      next.normalise(i);
    }
    return next;
  }

  /** A small, stiff chain. Its rounding still grows with the steps that the squares stand for. */
  private Bounded squared() {
    int size = step.size();
    RealMatrix power = new BlockRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      power.addToEntry(i, i, step.diagonal[i]);
      for (int e = step.start[i]; e < step.start[i + 1]; e++) {
        power.addToEntry(i, step.column[e], step.value[e]);
      }
    }
    int halvings = discrete ? 0 : Math.max(0, Math.getExponent(ticks));
    if (!discrete) {
      // By Horner's rule. A path has so few ticks in one part that more terms would not show.
      double mean = Math.scalb(ticks, -halvings);
      RealMatrix series = MatrixUtils.createRealIdentityMatrix(size);
      for (int term = 40; term > 0; term--) {
        series =
            power
                .multiply(series)
                .scalarMultiply(mean / term)
                .add(MatrixUtils.createRealIdentityMatrix(size));
      }
      power = series.scalarMultiply(Math.exp(-mean));
    }
    double[] law = states.initial;
    for (double left = discrete ? ticks : Math.scalb(1.0, halvings);
        left > 0;
        left = Math.floor(left / 2)) {
      law = left % 2 == 1 ? power.operate(law) : law;
      power = left > 1 ? power.multiply(power) : power;
    }
    double error = rounding(ticks) + Logs.EPSILON * size * ticks;
    if (!(law[states.reached] > LEAST_DOUBLE && error < 0.1)) {
      throw new NoExactAnswerException(
          "this time holds too many of the fastest steps for the chance to be bounded; use a shorter time");
    }
    return new Bounded(Math.min(0, Math.log(law[states.reached])), error, !discrete);
  }
}
