package org.tiltbench.benchmarks.internal;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/**
 * What some jobs measured.
 *
 * @param json JMH's own JSON for the jobs that finished
 * @param crashes one line for each job that did not
 */
public record Measurements(String json, int benchmarks, List<String> crashes) {
  /** A job that crashes loses none of the others. */
  public static Measurements of(List<Job> jobs, Consumer<String> progress) {
    // JMH's lock is one file for the whole machine, and would fail every job of a second user.
    System.setProperty("jmh.ignoreLock", "true");
    List<RunResult> results = new ArrayList<>();
    List<String> crashes = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      progress.accept("[" + (i + 1) + "/" + jobs.size() + "] " + job.title());
      try {
        results.addAll(new Runner(job.options()).run());
      } catch (RunnerException e) {
        crashes.add(job.title() + ": " + origin(e));
      }
    }
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(
            ResultFormatType.JSON, new PrintStream(json, true, StandardCharsets.UTF_8))
        .writeOut(results);
    return new Measurements(json.toString(StandardCharsets.UTF_8), results.size(), crashes);
  }

  /** JMH hands on what a benchmark threw as a suppressed exception. */
  private static Throwable origin(Throwable failure) {
    if (failure.getSuppressed().length > 0) {
      return failure.getSuppressed()[0];
    }
    Throwable cause = failure.getCause();
    return cause == null ? failure : origin(cause);
  }
}
