package org.tiltbench.benchmarks.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Carries a benchmark's own measurements into JMH's results, one value for each iteration. JMH's
 * counters would be summed over iterations and forks instead.
 */
public final class SecondaryMetrics implements InternalProfiler {
  /**
   * JMH gives a profiler no handle on the benchmark, but starts the benchmark's thread from the one
   * that made the profiler.
   */
  private static final InheritableThreadLocal<Map<String, ScalarResult>> PENDING =
      new InheritableThreadLocal<>();

  private final Map<String, ScalarResult> pending = new ConcurrentHashMap<>();

  public SecondaryMetrics() {
    PENDING.set(pending);
  }

  /** Every iteration of a benchmark must report the same labels, or JMH pads them with zeros. */
  static void report(String label, double value, String unit) {
    if (!Double.isFinite(value)) {
      throw new IllegalStateException("the metric " + label + " is " + value);
    }
    // Under JMH's own launcher there may be no profiler.
    Optional.ofNullable(PENDING.get())
        .ifPresent(
            results ->
                results.put(label, new ScalarResult(label, value, unit, AggregationPolicy.AVG)));
  }

  @Override
  public String getDescription() {
    return "Accuracy and diagnostics of the samplers";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    pending.clear();
  }

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    return List.copyOf(pending.values());
  }
}
