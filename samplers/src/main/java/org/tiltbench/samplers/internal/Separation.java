package org.tiltbench.samplers.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.tiltbench.samplers.table.Transition;

/** Two states of a chain with no path from the one to the other. */
public record Separation(int from, int to) {
  /** Empty if every state leads to every other. */
  public static Optional<Separation> in(List<Transition> transitions, int states) {
    int unreached = firstUnreached(transitions, states, Transition::from, Transition::to);
    if (unreached < states) {
      return Optional.of(new Separation(0, unreached));
    }
    int trapped = firstUnreached(transitions, states, Transition::to, Transition::from);
    return trapped < states ? Optional.of(new Separation(trapped, 0)) : Optional.empty();
  }

  public String describe() {
    return "state " + to + " cannot be reached from state " + from;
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
