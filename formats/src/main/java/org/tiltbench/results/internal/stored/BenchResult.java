package org.tiltbench.results.internal.stored;

import java.util.List;
import java.util.Map;

/**
 * The contents of {@code bench.json}: what JMH's own file beside it does not say.
 *
 * @param benchmarks how many of them ended; with none there is no such file
 * @param pairing the same text in two results whose forks ran by turns, and otherwise empty
 */
public record BenchResult(
    int formatVersion, Provenance provenance, int benchmarks, String pairing, List<Crash> crashes) {
  /** A benchmark that threw, and so is not in JMH's file. */
  public record Crash(String benchmark, String mode, Map<String, String> params, String cause) {}
}
