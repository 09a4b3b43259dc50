package org.tiltbench.benchmarks.internal.harness;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.WorkloadParams;
import org.tiltbench.results.internal.stored.BenchResult;
import org.tiltbench.validation.internal.run.Journal;

/** What one build's forks measured. A job that crashes loses none of the others. */
public final class Measurements {
  private final Build build;
  private final Map<Job, List<BenchmarkResult>> forks = new LinkedHashMap<>();
  private final Map<Job, BenchResult.Crash> crashes = new LinkedHashMap<>();

  Measurements(Build build) {
    this.build = build;
  }

  /** A crash is not stored, so a resumed run tries that fork again. */
  void measure(Job job, int fork, Journal journal, String key) {
    if (crashes.containsKey(job)) {
      return;
    }
    try {
      String stored = journal.once(key, String.class, () -> run(job, fork));
      forks.computeIfAbsent(job, unused -> new ArrayList<>()).addAll(StoredForks.read(stored));
    } catch (Crash e) {
      forks.remove(job);
      crashes.put(job, job.crash(origin(e).toString()));
    }
  }

  private static final class Crash extends RuntimeException {
    Crash(RunnerException cause) {
      super(cause);
    }
  }

  private String run(Job job, int fork) {
    try {
      return StoredForks.text(build.run(job.fork(fork)).getBenchmarkResults());
    } catch (RunnerException e) {
      throw new Crash(e);
    }
  }

  /** JMH hands on what a benchmark threw as a suppressed exception. */
  private static Throwable origin(Throwable failure) {
    if (failure.getSuppressed().length > 0) {
      return failure.getSuppressed()[0];
    }
    Throwable cause = failure.getCause();
    return cause == null ? failure : origin(cause);
  }

  /** The jobs that ended. */
  public int benchmarks() {
    return forks.size();
  }

  public List<BenchResult.Crash> crashes() {
    return List.copyOf(crashes.values());
  }

  /** JMH's own JSON, as if each job's forks had run in one call. */
  public String json() {
    List<RunResult> results = new ArrayList<>();
    forks.forEach(
        (job, own) ->
            results.add(new RunResult(withForks(own.get(0).getParams(), job.forks()), own)));
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(
            ResultFormatType.JSON, new PrintStream(json, true, StandardCharsets.UTF_8))
        .writeOut(results);
    return json.toString(StandardCharsets.UTF_8);
  }

  private static BenchmarkParams withForks(BenchmarkParams one, int count) {
    WorkloadParams workload = new WorkloadParams();
    one.getParamsKeys().forEach(name -> workload.put(name, one.getParam(name), 0));
    return new BenchmarkParams(
        one.getBenchmark(),
        one.generatedBenchmark(),
        one.shouldSynchIterations(),
        one.getThreads(),
        one.getThreadGroups(),
        one.getThreadGroupLabels(),
        count,
        one.getWarmupForks(),
        one.getWarmup(),
        one.getMeasurement(),
        one.getMode(),
        workload,
        one.getTimeUnit(),
        one.getOpsPerInvocation(),
        one.getJvm(),
        one.getJvmArgs(),
        one.getJdkVersion(),
        one.getVmName(),
        one.getVmVersion(),
        one.getJmhVersion(),
        one.getTimeout());
  }
}
