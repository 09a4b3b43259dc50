package org.tiltbench.samplers.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.table.internal.Irreducible;

/**
 * Transitions in order of their origin. On a discrete clock the stay is one of them, and carries
 * the dwell like all others.
 */
final class Links {
  /** Probabilities whose sum is this near to one leave no stay. */
  private static final double ROUNDING = 1e-9;

  final boolean discrete;

  /** Those out of state i are start[i] up to start[i + 1]. */
  final int[] start;

  final int[] to;
  final double[] rate;
  final double[] q;

  /** What Q gains in unit time in each state. */
  final double[] dwell;

  Links(List<Transition> given, double[] gains, boolean discrete) {
    this.discrete = discrete;
    int states = gains.length;
    Require.within("the number of states", states, 1, Integer.MAX_VALUE);
    Arrays.stream(gains).forEach(gain -> Require.within("a dwell", gain, -1e100, 1e100));
    List<Transition> all = new ArrayList<>(given);
    double[] escape = new double[states];
    for (Transition jump : given) {
      Require.within("a state", jump.from(), 0, states - 1);
      Require.within("a state", jump.to(), 0, states - 1);
      Require.within("a rate", jump.rate(), 1e-100, 1e100);
      Require.within("q", jump.q(), -1e100, 1e100);
      escape[jump.from()] += jump.rate();
    }
    Irreducible.require(given, states, "");
    for (int state = 0; state < states; state++) {
      Require.within(
          "the sum of the rates out of a state",
          escape[state],
          1e-100,
          discrete ? 1 + 2 * ROUNDING : Double.MAX_VALUE);
      if (discrete && escape[state] < 1 - ROUNDING) {
        all.add(new Transition(state, state, 1 - escape[state], 0));
        escape[state] = 1;
      }
    }
    all.sort(Comparator.comparingInt(Transition::from));
    start = new int[states + 1];
    all.forEach(jump -> start[jump.from() + 1]++);
    Arrays.setAll(start, state -> state == 0 ? 0 : start[state - 1] + start[state]);
    to = all.stream().mapToInt(Transition::to).toArray();
    rate =
        all.stream()
            .mapToDouble(jump -> discrete ? jump.rate() / escape[jump.from()] : jump.rate())
            .toArray();
    q =
        all.stream()
            .mapToDouble(jump -> discrete ? jump.q() + gains[jump.from()] : jump.q())
            .toArray();
    dwell = discrete ? new double[states] : gains.clone();
  }

  int states() {
    return dwell.length;
  }

  /** The sum of some rates over the transitions out of each state. */
  double[] escapes(double[] rates) {
    double[] sums = new double[states()];
    for (int state = 0; state < sums.length; state++) {
      for (int link = start[state]; link < start[state + 1]; link++) {
        sums[state] += rates[link];
      }
    }
    return sums;
  }

  /** For each transition, λq + ln h(to) − ln h(from). */
  double[] field(double lambda, double[] logGuide) {
    double[] field = new double[to.length];
    for (int state = 0; state < states(); state++) {
      for (int link = start[state]; link < start[state + 1]; link++) {
        field[link] = lambda * q[link] + (logGuide[to[link]] - logGuide[state]);
      }
    }
    return field;
  }

  /**
   * The furthest that Q can get in so many steps from any state, upwards (+1) or downwards (−1).
   */
  double extreme(int direction, int steps) {
    double[] best = new double[states()];
    for (int step = 0; step < steps; step++) {
      double[] later = best;
      best = new double[states()];
      Arrays.fill(best, Double.NEGATIVE_INFINITY);
      for (int state = 0; state < best.length; state++) {
        for (int link = start[state]; link < start[state + 1]; link++) {
          best[state] = Math.max(best[state], direction * q[link] + later[to[link]]);
        }
      }
    }
    return direction * StatUtils.max(best);
  }
}
