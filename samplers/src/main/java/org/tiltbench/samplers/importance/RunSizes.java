package org.tiltbench.samplers.importance;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.tiltbench.samplers.internal.Require;

/**
 * The sizes of a set of independent runs. Each one left empty is chosen from the work.
 *
 * @param runs paths in all, rounded up to whole batches
 * @param duration the length of a path when the long-time limit is asked for
 */
public record RunSizes(OptionalLong runs, OptionalDouble duration) {
  public static final RunSizes AUTOMATIC =
      new RunSizes(OptionalLong.empty(), OptionalDouble.empty());

  /** Independent groups of runs, whose scatter gives the error bar. */
  static final int BATCHES = 32;

  public RunSizes {
    runs.ifPresent(count -> Require.within("runs", (double) count, 1, Require.MOST_MOVES));
    duration.ifPresent(time -> Require.timeScale("duration", time));
  }

  /** The number of runs to make, if each costs this many moves. */
  double total(double cost, double work) {
    double total = runs.isPresent() ? (double) runs.getAsLong() : Math.floor(work / cost);
    requireAffordable(total, cost);
    return total;
  }

  static void requireAffordable(double runs, double cost) {
    Require.affordable(Math.max(runs, BATCHES) * cost, "use fewer runs or a shorter time");
  }

  static long perBatch(double runs) {
    return Math.max(1, (long) Math.ceil(runs / BATCHES));
  }
}
