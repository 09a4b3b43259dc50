package org.tiltbench.samplers.paths.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.tiltbench.samplers.Diagnostics;

/** How often moves were accepted, by kind and by where they cut the path, and how long none was. */
final class Acceptance {
  private static final int POSITIONS = 20;
  private static final List<String> FIFTHS = List.of("start", "early", "middle", "late", "end");

  private final long[][] tried = new long[Move.Kind.values().length][POSITIONS];
  private final long[][] accepted = new long[Move.Kind.values().length][POSITIONS];
  private final Histogram streaks = new Histogram(2);
  private long streak;
  private long newStarts;

  void record(Move move, boolean success) {
    int position = Math.min(POSITIONS - 1, (int) (move.position() * POSITIONS));
    tried[move.kind().slot][position]++;
    if (success) {
      accepted[move.kind().slot][position]++;
      newStarts += move.origin() == 0 ? 0 : 1;
      streaks.recordValue(streak);
    }
    streak = success ? 0 : streak + 1;
  }

  long newStarts() {
    return newStarts;
  }

  /** Where nothing was tried, a value is zero and a curve has no point. */
  void describe(Diagnostics.Builder diagnostics) {
    List<Move.Kind> all = List.of(Move.Kind.values());
    diagnostics.value("acceptance", rate(all, 0, POSITIONS));
    for (Move.Kind kind : all) {
      String name = "acceptance_" + kind.name().toLowerCase(Locale.ROOT);
      int[] seen = IntStream.range(0, POSITIONS).filter(p -> tried[kind.slot][p] > 0).toArray();
      diagnostics
          .value(name, rate(List.of(kind), 0, POSITIONS))
          .series(
              name + "_position",
              Arrays.stream(seen).mapToDouble(p -> (p + 0.5) / POSITIONS).toArray())
          .series(
              name, Arrays.stream(seen).mapToDouble(p -> rate(List.of(kind), p, p + 1)).toArray());
    }
    int width = POSITIONS / FIFTHS.size();
    for (int i = 0; i < FIFTHS.size(); i++) {
      diagnostics.value("acceptance_at_" + FIFTHS.get(i), rate(all, i * width, (i + 1) * width));
    }
    // The streak that the run ended in counts too, or a frozen chain would show none.
    Histogram seen = streaks.copy();
    seen.setAutoResize(true);
    seen.recordValue(streak);
    diagnostics
        .value("streak_median", (double) seen.getValueAtPercentile(50))
        .value("streak_p99", (double) seen.getValueAtPercentile(99))
        .value("streak_max", (double) seen.getMaxValue());
  }

  private double rate(List<Move.Kind> kinds, int from, int to) {
    return (double) sum(accepted, kinds, from, to) / Math.max(1, sum(tried, kinds, from, to));
  }

  private static long sum(long[][] counts, List<Move.Kind> kinds, int from, int to) {
    return kinds.stream().mapToLong(kind -> Arrays.stream(counts[kind.slot], from, to).sum()).sum();
  }
}
