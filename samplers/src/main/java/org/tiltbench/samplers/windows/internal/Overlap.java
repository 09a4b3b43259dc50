package org.tiltbench.samplers.windows.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tiltbench.samplers.Diagnostics;

/**
 * How well each window is tied to the next. A ratio of two Z rests on the samples that they share.
 */
final class Overlap {
  /** Of independent samples; the ratio of the two Z is then known to about a third. */
  private static final double FEWEST_SHARED = 10;

  /** The part of an estimate that must cross a gap for the gap to matter to it. */
  private static final double RELEVANT = 0.02;

  private final List<Samples> windows;
  private final double[] shared;

  Overlap(List<Samples> windows, Mbar mbar) {
    this.windows = windows;
    shared = mbar.sharedSamples();
  }

  /** The windows k for which an average leans on the link from k to k + 1. */
  int[] linksUnder(Mbar.Average average) {
    double[] crossing = average.transfer().toArray();
    for (int k = 1; k < crossing.length; k++) {
      crossing[k] += crossing[k - 1];
    }
    return IntStream.range(0, shared.length)
        .filter(k -> Math.abs(crossing[k]) > RELEVANT)
        .toArray();
  }

  /**
   * Adds the weakest of these links, as a fraction that is ½ for equal windows, and the first gap.
   */
  void describe(int[] links, Diagnostics.Builder diagnostics) {
    double weakest = 0.5;
    for (int k : links) {
      Samples lower = windows.get(k);
      Samples upper = windows.get(k + 1);
      weakest =
          Math.min(weakest, shared[k] / Math.min(lower.values().length, upper.values().length));
      if (shared[k] < FEWEST_SHARED * Math.max(lower.inefficiency(), upper.inefficiency())) {
        diagnostics.doubtIf(
            true,
            String.format(
                Locale.ROOT,
                "the windows at %s and %s overlap too little, leaving a gap between Q = %.4g and %.4g: use more work, a smaller spacing or bias=harmonic",
                lower.window().label(),
                upper.window().label(),
                lower.mean(),
                upper.mean()));
        break;
      }
    }
    diagnostics.value("overlap", weakest);
  }
}
