package org.tiltbench.samplers.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/** A walk that ignores the rates and always takes the exit to the state that it has seen least. */
final class Roaming {
  private static final int FEWEST_STEPS = 2048;
  private static final int STEPS_FOR_WALKER = 8;

  private Roaming() {}

  /**
   * Sets out from the first walker's state, and shares the walkers evenly among the states that it
   * meets.
   */
  static long spread(Links links, double[] states, int from, int to, UniformRandomProvider random) {
    int steps = Math.max(FEWEST_STEPS, STEPS_FOR_WALKER * (to - from));
    Map<Integer, Integer> visits = new LinkedHashMap<>();
    int state = (int) states[from];
    for (int step = 0; step < steps; step++) {
      visits.merge(state, 1, Integer::sum);
      int exits = links.start[state + 1] - links.start[state];
      int offset = random.nextInt(exits);
      int next = state;
      for (int i = 0, fewest = Integer.MAX_VALUE; i < exits && fewest > 0; i++) {
        int other = links.to[links.start[state] + (offset + i) % exits];
        int seen = visits.getOrDefault(other, 0);
        if (seen < fewest) {
          fewest = seen;
          next = other;
        }
      }
      state = next;
    }
    List<Integer> met = List.copyOf(visits.keySet());
    for (int walker = from; walker < to; walker++) {
      states[walker] = met.get((int) ((walker - from + 0.5) * met.size() / (to - from)));
    }
    return steps;
  }
}
