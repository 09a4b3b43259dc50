package org.tiltbench.samplers.table.internal;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.table.Transition;

/** Transitions by which every state leads to every other. The type saves a second search. */
public final class Irreducible extends AbstractList<Transition> {
  private final List<Transition> transitions;
  private final int states;

  private Irreducible(List<Transition> transitions, int states) {
    this.transitions = transitions;
    this.states = states;
  }

  /** The refusal is given two states with no path from the first to the second. */
  public static List<Transition> require(
      List<Transition> transitions,
      int states,
      BiFunction<Integer, Integer, RuntimeException> refusal) {
    if (transitions instanceof Irreducible known && known.states == states) {
      return known;
    }
    int unreached = firstUnreached(transitions, states, Transition::from, Transition::to);
    if (unreached < states) {
      throw refusal.apply(0, unreached);
    }
    int trapped = firstUnreached(transitions, states, Transition::to, Transition::from);
    if (trapped < states) {
      throw refusal.apply(trapped, 0);
    }
    return new Irreducible(List.copyOf(transitions), states);
  }

  public static List<Transition> require(List<Transition> transitions, int states, String prefix) {
    return require(
        transitions,
        states,
        (from, to) ->
            new BadInputException(
                prefix + "state " + to + " cannot be reached from state " + from));
  }

  @Override
  public Transition get(int index) {
    return transitions.get(index);
  }

  @Override
  public int size() {
    return transitions.size();
  }

  /**
   * Searches from state zero, along lists of each state's links that are threaded through two
   * arrays.
   */
  private static int firstUnreached(
      List<Transition> transitions,
      int states,
      ToIntFunction<Transition> tail,
      ToIntFunction<Transition> head) {
    int[] first = new int[states];
    Arrays.fill(first, -1);
    int[] next = new int[transitions.size()];
    for (int link = 0; link < next.length; link++) {
      int state = tail.applyAsInt(transitions.get(link));
      next[link] = first[state];
      first[state] = link;
    }
    BitSet seen = new BitSet();
    seen.set(0);
    for (Deque<Integer> open = new ArrayDeque<>(List.of(0)); !open.isEmpty(); ) {
      for (int link = first[open.pop()]; link >= 0; link = next[link]) {
        int state = head.applyAsInt(transitions.get(link));
        if (!seen.get(state)) {
          seen.set(state);
          open.push(state);
        }
      }
    }
    return seen.nextClearBit(0);
  }
}
