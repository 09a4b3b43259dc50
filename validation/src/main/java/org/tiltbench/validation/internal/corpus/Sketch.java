package org.tiltbench.validation.internal.corpus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.internal.problems.tables.TransitionTable;

/**
 * A table being drawn, with its source of random parameters. States are known by any whole numbers.
 */
final class Sketch {
  private final UniformRandomProvider random;
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Map<Integer, Double> dwells = new HashMap<>();
  private final List<Transition> transitions = new ArrayList<>();

  Sketch(UniformRandomProvider random) {
    this.random = random;
  }

  /** Uniform in its logarithm. */
  double scale(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** Both ends are included. */
  int whole(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  /** A rate of zero adds nothing, so that a rule need not test for the edge of its states. */
  void jump(int from, int to, double rate, double q) {
    if (rate > 0) {
      transitions.add(new Transition(number(from), number(to), rate, q));
    }
  }

  void dwell(int state, double gain) {
    dwells.put(number(state), gain);
  }

  private int number(int state) {
    return numbers.computeIfAbsent(state, unused -> numbers.size());
  }

  TransitionTable table(boolean discrete) {
    return new TransitionTable(
        List.copyOf(transitions),
        IntStream.range(0, numbers.size())
            .mapToObj(state -> dwells.getOrDefault(state, 0.0))
            .toList(),
        discrete);
  }
}
