package org.tiltbench.reference.internal.reaching;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/** The chance that an event ever happens. */
final class Absorption {
  /** Of the sweeps, in multiplications. */
  private static final double MOST_WORK = 6e9;

  private static final double SETTLED = 1e-12;

  private Absorption() {}

  static Bounded logChance(OpenStates states) {
    return eliminated(states).orElseGet(() -> swept(states));
  }

  /**
   * If every decided path begins again, the odds of the event are those of its two ends in the
   * stationary law.
   */
  private static Optional<Bounded> eliminated(OpenStates states) {
    int[] origins =
        IntStream.range(0, states.size + 2).filter(i -> states.initial[i] > 0).toArray();
    int links = states.to.length;
    // A last state draws the start.
    int fresh = states.size + 2;
    int[] start = Arrays.copyOf(states.start, fresh + 2);
    int[] to = Arrays.copyOf(states.to, links + 2 + origins.length);
    double[] rate = Arrays.copyOf(states.rate, to.length);
    for (int e = links; e < to.length; e++) {
      to[e] = e < links + 2 ? fresh : origins[e - links - 2];
      rate[e] = e < links + 2 ? 1 : states.initial[to[e]];
    }
    start[states.lost] = links + 1;
    start[fresh] = links + 2;
    start[fresh + 1] = to.length;
    if (states.initial[states.lost] == 0
        && IntStream.of(states.to).noneMatch(target -> target == states.lost)) {
      return Optional.of(new Bounded(0, 0));
    }
    return StationaryLaw.byElimination(
            new MetzlerMatrix(
                start, to, rate, new double[fresh + 1], Logs.EPSILON * (states.degree + 2)))
        .map(
            law -> {
              double odds =
                  law.probability().log(states.reached) - law.probability().log(states.lost);
              return new Bounded(0 - Logs.add(0, -odds), 2 * law.error());
            });
  }

  /**
   * Gauss–Seidel sweeps on the chances of four ends: reached, lost, back at a single start, and
   * none of those yet. The last bounds what the others may still gain, however slowly they
   * converge.
   */
  private static Bounded swept(OpenStates states) {
    int home = states.initial[0] == 1 ? 0 : -1;
    double[] chances = new double[3 * (states.size + 2)];
    IntStream.range(0, states.size).forEach(i -> chances[3 * i + 2] = i == home ? 0 : 1);
    chances[3 * states.reached] = 1;
    chances[3 * states.lost + 1] = 1;
    double[] ends = new double[3];
    long sweeps = 0;
    do {
      Arrays.fill(ends, 0);
      for (int i = states.size + 1; i >= 0; i--) {
        if (i < states.size) {
          relax(states, i, chances, i == home ? ends : chances, i == home ? 0 : 3 * i);
        }
        for (int end = 0; end < 3 && home < 0; end++) {
          ends[end] += states.initial[i] * chances[3 * i + end];
        }
      }
    } while (!(ends[2] <= SETTLED * ends[0]) && ++sweeps * 3 * states.to.length < MOST_WORK);
    double all = ends[0] + ends[1] + ends[2];
    double lower = Math.log(ends[0] / all);
    double upper = Math.log((ends[0] + ends[2]) / all);
    if (!(ends[0] > 1e-290 && upper - lower < 1)) {
      throw new NoExactAnswerException(
          "the "
              + states.size
              + " states before the event are too many to eliminate, and mix too slowly to iterate; use 'sample'");
    }
    // A value has passed through at most so many rounded sums, in each sweep no more than the
    // states.
    double rounding = 2 * Logs.EPSILON * (states.degree + 2.0) * (sweeps + 1) * states.size;
    return new Bounded((lower + upper) / 2, (upper - lower) / 2 + rounding);
  }

  private static void relax(
      OpenStates states, int state, double[] chances, double[] into, int place) {
    double reached = 0;
    double lost = 0;
    double open = 0;
    double escape = 0;
    for (int e = states.start[state]; e < states.start[state + 1]; e++) {
      double rate = states.to[e] == state ? 0 : states.rate[e];
      reached += rate * chances[3 * states.to[e]];
      lost += rate * chances[3 * states.to[e] + 1];
      open += rate * chances[3 * states.to[e] + 2];
      escape += rate;
    }
    into[place] = reached / escape;
    into[place + 1] = lost / escape;
    into[place + 2] = open / escape;
  }
}
