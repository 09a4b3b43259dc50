package org.tiltbench.reference.internal.reaching;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/**
 * The states that the start leads to and from which an event can still happen, in compressed rows.
 * Two more numbers stand for all the others: {@link #reached} and {@link #lost}.
 */
public final class OpenStates {
  final int size;
  final int reached;
  final int lost;
  final int[] start;
  final int[] to;
  final double[] rate;

  /** The chance of beginning in each, the two more included. */
  final double[] initial;

  /** The most transitions into or out of a state. */
  final int degree;

  /** Of a chain in compressed rows. A state that is both a goal and avoided counts as reached. */
  public OpenStates(
      int[] rows,
      int[] targets,
      double[] rates,
      IntPredicate goal,
      IntPredicate avoided,
      double[] law) {
    int all = law.length;
    boolean[] decided = new boolean[all];
    IntStream.range(0, all).forEach(i -> decided[i] = goal.test(i) || avoided.test(i));
    MetzlerMatrix forward = new MetzlerMatrix(rows, targets, rates, new double[all], 0);
    int[] met = search(forward, i -> law[i] > 0, i -> !decided[i]);
    boolean[] hopeful = new boolean[all];
    IntStream.of(search(forward.transposed(), goal, i -> !decided[i] || goal.test(i)))
        .forEach(i -> hopeful[i] = !decided[i]);
    int[] open = IntStream.of(met).filter(i -> hopeful[i]).toArray();
    size = open.length;
    reached = size;
    lost = size + 1;
    int[] number = IntStream.range(0, all).map(i -> goal.test(i) ? reached : lost).toArray();
    start = new int[size + 1];
    for (int i = 0; i < size; i++) {
      number[open[i]] = i;
      start[i + 1] = start[i] + rows[open[i] + 1] - rows[open[i]];
    }
    to = new int[start[size]];
    rate = new double[to.length];
    int[] arrivals = new int[size + 2];
    for (int i = 0; i < size; i++) {
      for (int e = start[i]; e < start[i + 1]; e++) {
        to[e] = number[targets[rows[open[i]] + e - start[i]]];
        rate[e] = rates[rows[open[i]] + e - start[i]];
        arrivals[to[e]]++;
      }
    }
    degree =
        IntStream.range(0, size)
            .map(i -> Math.max(arrivals[i], start[i + 1] - start[i]))
            .max()
            .orElse(0);
    initial = new double[size + 2];
    IntStream.range(0, all).forEach(i -> initial[number[i]] += law[i]);
  }

  /** By breadth, and on only from the states that are passed. */
  private static int[] search(MetzlerMatrix links, IntPredicate origin, IntPredicate passed) {
    int[] found = IntStream.range(0, links.size()).filter(origin).toArray();
    int count = found.length;
    boolean[] seen = new boolean[links.size()];
    IntStream.of(found).forEach(i -> seen[i] = true);
    found = Arrays.copyOf(found, links.size());
    for (int next = 0; next < count; next++) {
      for (int e = links.start[found[next]],
              end = passed.test(found[next]) ? links.start[found[next] + 1] : 0;
          e < end;
          e++) {
        if (!seen[links.column[e]]) {
          seen[links.column[e]] = true;
          found[count++] = links.column[e];
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The sum of a state's rates, with or without its loops. */
  double escape(int state, boolean loops) {
    double sum = 0;
    for (int e = start[state]; e < start[state + 1]; e++) {
      sum += loops || to[e] != state ? rate[e] : 0;
    }
    return sum;
  }
}
