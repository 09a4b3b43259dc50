package org.tiltbench.reference.internal.finite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * The joint law of a chain's state and a whole-valued Q, step by step. Nothing is subtracted or
 * left out, so the error is rounding alone, and is relative however rare the value.
 */
public final class MasterEquation {
  private static final double MAX_MULTIPLICATIONS = 4e9;
  private static final double MAX_CELLS = 8e6;

  private Row[] rows = {Row.certain()};
  private double error;

  /** Starts at Q = 0, with entry i the logarithm of the probability of state i. */
  public MasterEquation(double... logStart) {
    step(
        logStart.length,
        IntStream.range(0, logStart.length).mapToObj(i -> new Move(0, i, logStart[i], 0)).toList());
  }

  /**
   * Refuses, before any work, a law that would take more than about a minute or 200 MB.
   *
   * @param moves the number over all steps together
   * @param values the number of values of Q at the end, to which the window grows evenly
   */
  public static void checkCost(double states, double moves, double values, String advice) {
    if (moves * values / 2 > MAX_MULTIPLICATIONS || states * values > MAX_CELLS) {
      throw new NoExactAnswerException("the exact distribution is past the cost limit; " + advice);
    }
  }

  /** One step by the moves, which end in states below the given number. */
  public void step(int states, List<Move> moves) {
    Row[] next = windowsAfter(states, moves);
    int[] arrivals = new int[states];
    int degree = 0;
    double depth = 0;
    for (Move move : moves) {
      if (happens(move)) {
        next[move.to()].add(rows[move.from()], move.logProbability(), move.q());
        degree = Math.max(degree, ++arrivals[move.to()]);
        depth = Math.max(depth, -move.logProbability());
      }
    }
    for (Row row : next) {
      row.normalise();
    }
    rows = next;
    // One rounding for each term of a sum, and several for a probability given by its logarithm.
    error += Logs.EPSILON * (degree + 8 * (1 + depth));
  }

  private boolean happens(Move move) {
    return move.from() < rows.length
        && !rows[move.from()].isEmpty()
        && move.logProbability() > Logs.ZERO;
  }

  private Row[] windowsAfter(int states, List<Move> moves) {
    int[] first = new int[states];
    int[] last = new int[states];
    Arrays.fill(first, Integer.MAX_VALUE);
    Arrays.fill(last, Integer.MIN_VALUE);
    for (Move move : moves) {
      if (happens(move)) {
        Row source = rows[move.from()];
        first[move.to()] = Math.min(first[move.to()], source.first + move.q());
        last[move.to()] = Math.max(last[move.to()], source.last() + move.q());
      }
    }
    Row[] windows = new Row[states];
    Arrays.setAll(windows, i -> new Row(first[i], last[i]));
    return windows;
  }

  /** ln P(state, Q = q). */
  public double logProbability(int state, int q) {
    return rows[state].log(q);
  }

  /** Bounds the relative error of every probability. */
  public double error() {
    return error;
  }

  /** The greatest Q that has a probability. */
  public int greatest() {
    return Arrays.stream(rows)
        .filter(row -> !row.isEmpty())
        .mapToInt(Row::last)
        .max()
        .orElseThrow();
  }

  /** The law of Q alone. */
  public LatticeLaw marginal() {
    int least = Arrays.stream(rows).mapToInt(row -> row.first).min().orElseThrow();
    Row total = new Row(least, greatest());
    Arrays.stream(rows).filter(row -> !row.isEmpty()).forEach(row -> total.add(row, 0, 0));
    double[] logP = IntStream.rangeClosed(least, total.last()).mapToDouble(total::log).toArray();
    return new LatticeLaw(least, logP, error + rows.length * Logs.EPSILON, 4 * Logs.EPSILON);
  }
}
