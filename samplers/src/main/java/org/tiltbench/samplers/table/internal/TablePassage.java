package org.tiltbench.samplers.table.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.reaching.internal.Passage;
import org.tiltbench.samplers.table.Transition;

/** An event of a chain that is given as a table. A state is its number. */
public final class TablePassage implements Passage {
  private final int[][] targets;

  private final double[][] rates;

  /** By state, the sums of its rates up to each move. */
  private final double[][] sums;

  private final Fate[] fates;

  /** The fewest jumps from each state to the goal. */
  private final int[] distances;

  private final ToIntFunction<UniformRandomProvider> start;
  private final boolean discrete;
  private final double time;

  /** On the discrete clock the transitions hold every stay. */
  public TablePassage(
      List<Transition> transitions,
      List<Fate> fates,
      ToIntFunction<UniformRandomProvider> start,
      boolean discrete,
      double time) {
    this.fates = fates.toArray(Fate[]::new);
    this.start = start;
    this.discrete = discrete;
    this.time = time;
    Map<Integer, List<Transition>> leaving =
        transitions.stream().collect(Collectors.groupingBy(Transition::from));
    targets = new int[fates.size()][];
    rates = new double[fates.size()][];
    sums = new double[fates.size()][];
    for (int state = 0; state < targets.length; state++) {
      List<Transition> own = leaving.getOrDefault(state, List.of());
      targets[state] = own.stream().mapToInt(Transition::to).toArray();
      rates[state] = own.stream().mapToDouble(Transition::rate).toArray();
      sums[state] = rates[state].clone();
      for (int move = 1; move < own.size(); move++) {
        sums[state][move] += sums[state][move - 1];
      }
    }
    Map<Integer, List<Transition>> entering =
        transitions.stream().collect(Collectors.groupingBy(Transition::to));
    distances = fates.stream().mapToInt(fate -> fate == Fate.REACHED ? 0 : fates.size()).toArray();
    Deque<Integer> queue =
        IntStream.range(0, distances.length)
            .filter(state -> distances[state] == 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!queue.isEmpty()) {
      for (Transition jump : entering.getOrDefault(queue.remove(), List.of())) {
        if (distances[jump.from()] == distances.length && fates.get(jump.from()) == Fate.OPEN) {
          distances[jump.from()] = distances[jump.to()] + 1;
          queue.add(jump.from());
        }
      }
    }
  }

  @Override
  public Cursor cursor() {
    int[] state = new int[1];
    return new Cursor() {
      @Override
      public int[] state() {
        return state;
      }

      @Override
      public void start(UniformRandomProvider random) {
        state[0] = start.applyAsInt(random);
      }

      @Override
      public void set(int[] other) {
        state[0] = other[0];
      }

      @Override
      public int moves() {
        return targets[state[0]].length;
      }

      @Override
      public double rate(int move) {
        return rates[state[0]][move];
      }

      @Override
      public double escape() {
        return moves() == 0 ? 0 : sums[state[0]][moves() - 1];
      }

      @Override
      public int choose(double uniform) {
        return Chance.search(sums[state[0]], 0, moves(), uniform * escape());
      }

      @Override
      public void make(int move) {
        peek(move, state);
      }

      @Override
      public void peek(int move, int[] into) {
        into[0] = targets[state[0]][move];
      }
    };
  }

  @Override
  public double time() {
    return time;
  }

  /** A state from which no path leads to the goal is lost too. */
  @Override
  public Fate fate(int[] state) {
    return distances[state[0]] == distances.length ? Fate.LOST : fates[state[0]];
  }

  @Override
  public double progress(int[] state) {
    return -distances[state[0]];
  }

  @Override
  public boolean hasLevel() {
    return false;
  }

  @Override
  public int[] telling() {
    return new int[0];
  }

  @Override
  public double setUp() {
    return 4;
  }

  @Override
  public boolean discreteClock() {
    return discrete;
  }
}
