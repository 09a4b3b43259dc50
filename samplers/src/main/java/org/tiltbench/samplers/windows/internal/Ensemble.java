package org.tiltbench.samplers.windows.internal;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;

/** A way to draw paths in one window. It belongs to one thread at a time. */
public interface Ensemble {
  /**
   * Where a short run went. It steers the ladder and enters no estimate.
   *
   * @param difficulty in proportion to the work that an independent value takes
   */
  record Glimpse(double mean, double width, double difficulty, long moves) {
    public static Glimpse of(double[] values, double difficulty, long moves) {
      return new Glimpse(
          StatUtils.mean(values), Math.sqrt(StatUtils.variance(values)), difficulty, moves);
    }
  }

  /** The samples of a real run, with what was seen of it. */
  record Harvest(Samples samples, Diagnostics diagnostics, long moves) {}

  /** Another window, which may start from where this one is. */
  Ensemble neighbour(Window window, Seed seed);

  Glimpse explore(double work, Workers workers);

  /** Comes after {@link #explore}, and keeps about {@code mostValues} at most. */
  Harvest sample(double work, int mostValues, Workers workers);

  /**
   * Samples all the windows that descend from this one, given in the order of their Q. By default
   * they do not interact.
   */
  default List<Harvest> sampleLadder(
      List<Ensemble> ladder, double[] works, int mostValues, Workers workers) {
    return workers.map(ladder.size(), k -> ladder.get(k).sample(works[k], mostValues, workers));
  }
}
