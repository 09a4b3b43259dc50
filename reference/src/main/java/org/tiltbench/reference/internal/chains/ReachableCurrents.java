package org.tiltbench.reference.internal.chains;

import java.util.Arrays;
import java.util.OptionalInt;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/** The least and greatest Q that any path of a jump process can gather. */
public final class ReachableCurrents {
  /** Jumps that are visited. */
  private static final double BUDGET = 3e8;

  private ReachableCurrents() {}

  /** An end that has no bound, or none found within the budget, is the least or greatest long. */
  public static Support of(JumpProcess process) {
    return of(process, OptionalInt.empty());
  }

  /** The same for the paths from one state, if that is given. */
  public static Support of(JumpProcess process, OptionalInt first) {
    long down = longestPath(process, -1, first);
    return new Support(
        down == Long.MAX_VALUE ? Long.MIN_VALUE : -down, longestPath(process, 1, first));
  }

  /** Bellman–Ford. A loop among the best successors is a cycle that gains each time round. */
  private static long longestPath(JumpProcess process, int sign, OptionalInt first) {
    MetzlerMatrix jumps = process.generator;
    long[] gain = new long[process.states()];
    int[] successor = new int[process.states()];
    Arrays.fill(successor, -1);
    double work = 0;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < gain.length; i++) {
        for (int e = jumps.start[i]; e < jumps.start[i + 1]; e++) {
          long through = (long) sign * process.q[e] + gain[jumps.column[e]];
          if (through > gain[i]) {
            gain[i] = through;
            successor[i] = jumps.column[e];
            changed = true;
          }
        }
      }
      work += jumps.cost() + 2.0 * gain.length;
      if (hasLoop(successor) || (changed && work > BUDGET)) {
        return Long.MAX_VALUE;
      }
    }
    return first.isPresent() ? gain[first.getAsInt()] : Arrays.stream(gain).max().orElseThrow();
  }

  /** Whether following successors, of which −1 is none, ever leads back. */
  public static boolean hasLoop(int[] successor) {
    int[] walk = new int[successor.length];
    for (int origin = 0; origin < successor.length; origin++) {
      int i = origin;
      for (; i >= 0 && walk[i] == 0; i = successor[i]) {
        walk[i] = origin + 1;
      }
      if (i >= 0 && walk[i] == origin + 1) {
        return true;
      }
    }
    return false;
  }
}
