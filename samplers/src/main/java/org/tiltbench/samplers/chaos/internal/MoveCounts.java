package org.tiltbench.samplers.chaos.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.chaos.ChaosSettings;

/** How often each proposal was accepted, and how far in r the proposals went. */
final class MoveCounts {
  private static final int CHANGES_KEPT = 1 << 12;
  private static final int BETWEEN_CHANGES = 16;
  private static final int[] PERCENTILES = {5, 25, 50, 75, 95};

  private final Map<ChaosSettings.Proposal, long[]> tallies =
      new EnumMap<>(ChaosSettings.Proposal.class);
  private final double[] changes = new double[CHANGES_KEPT];
  private long steps;

  void record(ChaosSettings.Proposal kind, boolean accepted, double change) {
    tallies.computeIfAbsent(kind, unused -> new long[2])[accepted ? 1 : 0]++;
    if (steps % BETWEEN_CHANGES == 0) {
      changes[(int) (steps / BETWEEN_CHANGES % CHANGES_KEPT)] = change;
    }
    steps++;
  }

  /** A kind that was never tried shows zero. */
  void describe(Diagnostics.Builder diagnostics) {
    diagnostics.value(
        "acceptance",
        (double) tallies.values().stream().mapToLong(tally -> tally[1]).sum() / steps);
    for (ChaosSettings.Proposal kind :
        List.of(ChaosSettings.Proposal.LOCAL, ChaosSettings.Proposal.SHIFT)) {
      long[] tally = tallies.getOrDefault(kind, new long[2]);
      diagnostics.value(
          "acceptance_" + kind.name().toLowerCase(Locale.ROOT),
          (double) tally[1] / Math.max(1, tally[0] + tally[1]));
    }
    double[] kept =
        Arrays.stream(changes)
            .limit((steps + BETWEEN_CHANGES - 1) / BETWEEN_CHANGES)
            .sorted()
            .toArray();
    for (int percentile : PERCENTILES) {
      diagnostics.value("locality_p" + percentile, kept[kept.length * percentile / 100]);
    }
  }
}
