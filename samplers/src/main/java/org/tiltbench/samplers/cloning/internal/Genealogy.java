package org.tiltbench.samplers.cloning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.tiltbench.samplers.Diagnostics;

/**
 * Who descends from whom over the last steps of a run. It keeps one map of ancestors for each of a
 * fixed number of stretches, so its memory does not grow with the duration.
 */
final class Genealogy {
  private static final int MOST_STRETCHES = 20;

  private final int walkers;
  private final long steps;
  private final int stretches;

  /** For each finished stretch: the ancestor at its start of each walker at its end. */
  private final List<int[]> finished = new ArrayList<>();

  private int[] ancestors;
  private int[] spare;
  private long seen;

  Genealogy(int walkers, long steps) {
    this.walkers = walkers;
    this.steps = steps;
    stretches = (int) Math.min(MOST_STRETCHES, steps);
    ancestors = IntStream.range(0, walkers).toArray();
    spare = new int[walkers];
  }

  void record(int[] parents) {
    int[] older = ancestors;
    ancestors = spare;
    spare = older;
    for (int i = 0; i < walkers; i++) {
      ancestors[i] = older[parents[i]];
    }
    if (++seen == startOf(finished.size() + 1)) {
      finished.add(ancestors.clone());
      Arrays.setAll(ancestors, i -> i);
    }
  }

  private long startOf(int stretch) {
    return steps * stretch / stretches;
  }

  /** Adds F_i(t), N_c = N(1 − F_i(0)) (Ray, Chan and Limmer's eq. 42) and the family sizes. */
  void describe(double interval, Diagnostics.Builder diagnostics) {
    double[] times = new double[stretches + 1];
    Arrays.setAll(times, stretch -> startOf(stretch) * interval);
    double[] independent = new double[stretches + 1];
    independent[stretches] = 1;
    int[] descendants = new int[walkers];
    Arrays.fill(descendants, 1);
    for (int stretch = stretches - 1; stretch >= 0; stretch--) {
      descendants = descendantsOf(finished.get(stretch), descendants);
      int survivors = 0;
      for (int size : descendants) {
        survivors += Integer.signum(size);
      }
      independent[stretch] = (double) survivors / walkers;
    }
    Histogram families = new Histogram(3);
    Arrays.stream(descendants).filter(size -> size > 0).forEach(families::recordValue);
    diagnostics
        .value("f_i", independent[0])
        .value("n_c", (double) (walkers - families.getTotalCount()))
        .value("family_median", (double) families.getValueAtPercentile(50))
        .value("family_p99", (double) families.getValueAtPercentile(99))
        .value("family_max", (double) Math.min(walkers, families.getMaxValue()))
        .series("f_i_time", times)
        .series("f_i", independent);
  }

  /** Carries each walker's number of final descendants back to its ancestor. */
  static int[] descendantsOf(int[] ancestors, int[] descendants) {
    int[] earlier = new int[ancestors.length];
    for (int i = 0; i < ancestors.length; i++) {
      earlier[ancestors[i]] += descendants[i];
    }
    return earlier;
  }
}
