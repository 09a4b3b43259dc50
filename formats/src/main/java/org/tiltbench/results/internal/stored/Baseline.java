package org.tiltbench.results.internal.stored;

import java.util.List;

/** The contents of {@code baseline.json}: what a result says that holds on any machine. */
public record Baseline(
    int formatVersion, Provenance provenance, List<Standing> verdicts, List<Efficiency> costs) {
  /** One check's verdict. For a planted fault, {@code check} is its name and a catch is a pass. */
  public record Standing(
      String problem, String sampler, Quantity quantity, String check, Verdict verdict) {}

  /**
   * Moves times squared error, over the trials of one benchmark.
   *
   * @param work the moves that a trial aims at
   * @param relativeVariance of one trial's product, over the square of the mean
   */
  public record Efficiency(
      String problem,
      String sampler,
      String lambda,
      String work,
      int trials,
      double mean,
      double relativeVariance) {}
}
