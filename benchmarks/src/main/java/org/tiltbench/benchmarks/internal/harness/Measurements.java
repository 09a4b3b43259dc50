package org.tiltbench.benchmarks.internal.harness;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.WorkloadParams;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.tiltbench.benchmarks.internal.ForkNumbers;
import org.tiltbench.results.internal.stored.BenchResult;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.run.Journal;

/** What one build's forks measured. A job that crashes loses none of the others. */
public final class Measurements {
  private final Build build;
  private final Map<Job, List<BenchmarkResult>> forks = new LinkedHashMap<>();
  private final Map<Job, BenchResult.Crash> crashes = new LinkedHashMap<>();

  private final Set<Job> refusals = new HashSet<>();

  Measurements(Build build) {
    this.build = build;
  }

  /** A crash is not stored, so a resumed run tries that fork again. */
  void measure(Job job, int fork, Journal journal, String key) {
    measure(job, job.fork(fork), fork, journal, key);
  }

  /** So many more trials of a job that has no forks, with seeds of their own. */
  void extend(Job job, int done, int more, Journal journal) {
    measure(
        job,
        new OptionsBuilder().parent(job.fork(done)).measurementIterations(more).build(),
        done,
        journal,
        job.identity() + ", " + more + " trials after " + done);
  }

  private void measure(Job job, Options options, int fork, Journal journal, String key) {
    if (crashes.containsKey(job)) {
      return;
    }
    try {
      String stored = journal.once(key, String.class, () -> run(options, fork));
      forks.computeIfAbsent(job, unused -> new ArrayList<>()).addAll(StoredForks.read(stored));
    } catch (Crash e) {
      forks.remove(job);
      crashes.put(job, job.crash(origin(e).toString()));
      if (origin(e) instanceof BadInputException) {
        refusals.add(job);
      }
    }
  }

  /** Takes it as no crash if a job's sampler refused its question. */
  void excuse(Job job) {
    if (refusals.contains(job)) {
      crashes.remove(job);
    }
  }

  /** Each trial's value of a secondary metric so far. There are none if the job crashed. */
  List<Double> trials(Job job, String metric) {
    return iterations(forks.getOrDefault(job, List.of())).stream()
        .flatMap(trial -> Stream.ofNullable(trial.getSecondaryResults().get(metric)))
        .map(result -> result.getScore())
        .toList();
  }

  private static List<IterationResult> iterations(List<BenchmarkResult> runs) {
    return runs.stream().flatMap(run -> run.getIterationResults().stream()).toList();
  }

  private static final class Crash extends RuntimeException {
    Crash(RunnerException cause) {
      super(cause);
    }
  }

  private String run(Options options, int fork) {
    try {
      ForkNumbers.assume(fork);
      return StoredForks.text(build.run(options).getBenchmarkResults());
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
    forks.forEach((job, own) -> results.add(joined(job, own)));
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(
            ResultFormatType.JSON, new PrintStream(json, true, StandardCharsets.UTF_8))
        .writeOut(results);
    return json.toString(StandardCharsets.UTF_8);
  }

  /** The batches of a job that has no forks ran in one JVM, so they count as one run. */
  private static RunResult joined(Job job, List<BenchmarkResult> runs) {
    BenchmarkParams first = runs.get(0).getParams();
    if (job.forks() > 0 || runs.size() == 1) {
      return new RunResult(resized(first, job.forks(), first.getMeasurement()), runs);
    }
    List<IterationResult> all = iterations(runs);
    IterationParams batch = first.getMeasurement();
    BenchmarkParams whole =
        resized(
            first,
            0,
            new IterationParams(
                batch.getType(), all.size(), batch.getTime(), batch.getBatchSize()));
    return new RunResult(whole, List.of(new BenchmarkResult(whole, all)));
  }

  private static BenchmarkParams resized(
      BenchmarkParams one, int count, IterationParams measurement) {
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
        measurement,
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

  Measurements and(Measurements other) {
    forks.putAll(other.forks);
    crashes.putAll(other.crashes);
    return this;
  }
}
