package org.tiltbench.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.AverageTimeResult;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.IterationResultMetaData;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ResultRole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.SampleTimeResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.results.SingleShotResult;
import org.openjdk.jmh.results.ThroughputResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.WorkloadParams;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.SampleBuffer;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhFiles;
import org.tiltbench.results.internal.text.TextFile;

/**
 * A run of two benchmarks with made-up times, which JMH's own classes aggregate and write. Forks
 * differ by 3% and iterations by 2%. One operation in a hundred meets a pause that is Pareto's with
 * the index 1.5, so that its variance is infinite.
 */
final class SimulatedRun {
  static final String SLOWED = "demo.json.Codec.read";
  private static final int ITERATIONS = 5;
  private static final int OPERATIONS = 1000;
  private static final double NANOSECONDS = 1000;
  private static final int CLOCK_TICK = 100;
  private static final TimeUnit UNIT = TimeUnit.MICROSECONDS;
  private static final IterationParams MEASUREMENT =
      new IterationParams(IterationType.MEASUREMENT, ITERATIONS, TimeValue.seconds(1), 1);

  private final SplittableRandom random;
  private final Mode mode;
  private final int forks;
  private final List<RunResult> results;

  SimulatedRun(SplittableRandom random, Mode mode, int forks, double slowdown) {
    this.random = random;
    this.mode = mode;
    this.forks = forks;
    results = List.of(benchmark(SLOWED, slowdown), benchmark("demo.xml.Codec.read", 1));
  }

  /** Written by JMH, and read back. */
  Source as(ResultFormatType format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(format, new PrintStream(bytes, true, StandardCharsets.UTF_8))
        .writeOut(results);
    Path path = Path.of("simulated");
    return Source.of(
        path, JmhFiles.read(new TextFile(path, bytes.toString(StandardCharsets.UTF_8))).results());
  }

  private RunResult benchmark(String name, double slowdown) {
    WorkloadParams workload = new WorkloadParams();
    workload.put("text", "two words", 0);
    BenchmarkParams params =
        new BenchmarkParams(
            name,
            name,
            true,
            1,
            new int[] {1},
            List.of(),
            forks,
            0,
            MEASUREMENT,
            MEASUREMENT,
            mode,
            workload,
            UNIT,
            1,
            "java",
            List.of(),
            "17",
            "vm",
            "17",
            "1.37",
            TimeValue.minutes(1));
    return remembered(
        new RunResult(
            params,
            IntStream.range(0, forks)
                .mapToObj(unused -> fork(params, slowdown * noise(0.03)))
                .toList()));
  }

  private BenchmarkResult fork(BenchmarkParams params, double pace) {
    List<IterationResult> iterations = new ArrayList<>();
    double missRate = 0.1 * noise(0.3);
    for (int i = 0; i < ITERATIONS; i++) {
      iterations.add(iteration(params, pace * noise(0.02), missRate));
    }
    BenchmarkResult fork = new BenchmarkResult(params, iterations);
    // As perfnorm does, once for a whole fork.
    fork.addBenchmarkResult(mean("instructions", 3000 * noise(0.01), "#/op"));
    fork.addBenchmarkResult(mean("branch-misses", 2 * noise(0.3), "#/op"));
    fork.addBenchmarkResult(mean("IPC", noise(0.05), "insns/clk"));
    return fork;
  }

  private IterationResult iteration(BenchmarkParams params, double pace, double missRate) {
    IterationResult iteration =
        new IterationResult(
            params, MEASUREMENT, new IterationResultMetaData(OPERATIONS, OPERATIONS));
    long[] times = new long[OPERATIONS];
    Arrays.setAll(times, unused -> operation(pace));
    long total = Arrays.stream(times).sum();
    double misses = OPERATIONS * missRate * noise(0.1);
    switch (mode) {
      case Throughput -> {
        iteration.addResult(
            new ThroughputResult(ResultRole.PRIMARY, "read", OPERATIONS, total, UNIT));
        iteration.addResult(
            new ThroughputResult(ResultRole.SECONDARY, "misses", misses, total, UNIT));
      }
      case AverageTime -> {
        iteration.addResult(
            new AverageTimeResult(ResultRole.PRIMARY, "read", OPERATIONS, total, UNIT));
        iteration.addResult(
            new AverageTimeResult(ResultRole.SECONDARY, "misses", misses, total, UNIT));
      }
      case SampleTime -> {
        SampleBuffer samples = new SampleBuffer();
        Arrays.stream(times).forEach(samples::add);
        iteration.addResult(new SampleTimeResult(ResultRole.PRIMARY, "read", samples, UNIT));
      }
      default ->
          iteration.addResult(new SingleShotResult(ResultRole.PRIMARY, "read", total, 1, UNIT));
    }
    iteration.addResult(mean("gc.alloc.rate.norm", 64 + 1e-3 * noise(1), "B/op"));
    iteration.addResult(
        new ScalarResult("evictions", Math.rint(misses), "#", AggregationPolicy.SUM));
    return remembered(iteration);
  }

  /** JMH's writers would work out an iteration's percentiles anew for each metric. */
  @SuppressWarnings({"rawtypes", "serial"})
  private static IterationResult remembered(IterationResult iteration) {
    Result primary = iteration.getPrimaryResult();
    Map<String, Result> secondary = iteration.getSecondaryResults();
    return new IterationResult(
        iteration.getBenchmarkParams(), MEASUREMENT, iteration.getMetadata()) {
      @Override
      public Result getPrimaryResult() {
        return primary;
      }

      @Override
      public Map<String, Result> getSecondaryResults() {
        return secondary;
      }
    };
  }

  /** The same for a whole run. */
  @SuppressWarnings({"rawtypes", "serial"})
  private static RunResult remembered(RunResult run) {
    Result primary = run.getPrimaryResult();
    Map<String, Result> secondary = run.getSecondaryResults();
    return new RunResult(run.getParams(), run.getBenchmarkResults()) {
      @Override
      public Result getPrimaryResult() {
        return primary;
      }

      @Override
      public Map<String, Result> getSecondaryResults() {
        return secondary;
      }
    };
  }

  private long operation(double pace) {
    double pause = random.nextInt(100) == 0 ? Math.pow(1 - random.nextDouble(), -1 / 1.5) : 0;
    return CLOCK_TICK * Math.round(NANOSECONDS * pace * (noise(0.1) + pause) / CLOCK_TICK);
  }

  private double noise(double spread) {
    return Math.exp(spread * random.nextGaussian());
  }

  private static ScalarResult mean(String name, double value, String unit) {
    return new ScalarResult(name, value, unit, AggregationPolicy.AVG);
  }
}
