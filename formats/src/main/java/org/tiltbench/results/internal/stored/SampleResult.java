package org.tiltbench.results.internal.stored;

import java.util.List;
import java.util.Map;

/**
 * The contents of {@code sample.json}.
 *
 * @param time infinite for the long-time limit
 */
public record SampleResult(
    int formatVersion,
    Provenance provenance,
    String problem,
    String sampler,
    Quantity quantity,
    double time,
    List<Point> points) {
  /** One estimate, under the names of {@link Outcome.Point} where they share a field. */
  public record Point(
      double at,
      double estimate,
      double stderr,
      boolean reliable,
      List<String> doubts,
      long work,
      double cpuSeconds,
      Map<String, String> settings,
      Map<String, Double> diagnostics,
      Map<String, List<Double>> series) {}
}
