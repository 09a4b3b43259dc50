package org.tiltbench.reports.internal.jmh;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.tiltbench.results.internal.text.TextFile;

/** Reads a JMH result, in JSON, CSV or text, whatever the file is called. */
public final class JmhFiles {
  static final int MOST_BENCHMARKS = 100_000;
  private static final Set<String> MODES = Set.of("thrpt", "avgt", "sample", "ss");

  /** A log may start with a bracket too, as in [12:00:01]. */
  private static final Pattern JSON =
      Pattern.compile("\\s*+(\\{|\\[\\s*+([\\[\\]{\"]|[0-9]++[,\\]]|$))");

  /** One result for each subject, and what a reader should know of how they were read. */
  public record Reading(List<JmhResult> results, List<String> notices) {}

  private JmhFiles() {}

  public static List<JmhResult> read(Path path) {
    return read(TextFile.read(path)).results();
  }

  public static Reading read(TextFile file) {
    return Repeats.resolve(entries(file));
  }

  static List<JmhResult> entries(TextFile file) {
    if (isJson(file)) {
      return JmhJson.read(file);
    }
    if (JmhText.recognises(file)) {
      return JmhText.read(file);
    }
    if (file.text().contains("# JMH version")) {
      throw file.refusal(
          file.text().lines().count(), "this log of JMH ends before its table of results");
    }
    return JmhCsv.read(file);
  }

  /** Whether a file is meant as a JMH result, sound or not. */
  static boolean recognises(TextFile file) {
    return isJson(file)
        ? file.text().contains("\"primaryMetric\"")
        : JmhText.recognises(file) || JmhCsv.recognises(file);
  }

  private static boolean isJson(TextFile file) {
    return JSON.matcher(file.text()).lookingAt();
  }

  static void requireFew(TextFile file, long line, int benchmarks) {
    if (benchmarks > MOST_BENCHMARKS) {
      throw file.refusal(line, "more than the limit of " + MOST_BENCHMARKS + " benchmarks");
    }
  }

  /** Refuses a benchmark whose mode, unit or score cannot be JMH's. */
  static JmhResult checked(TextFile file, long line, JmhResult result) {
    Subject subject = result.subject();
    Metric score = result.primary();
    if (!MODES.contains(subject.mode())) {
      throw file.refusal(
          line, subject.benchmark() + " has the unknown mode '" + subject.mode() + "'");
    }
    if (!Unit.of(score.unit()).isTime()) {
      throw file.refusal(
          line, subject.benchmark() + " has the unknown unit '" + score.unit() + "'");
    }
    if (score.score() < 0) {
      throw file.refusal(line, subject.benchmark() + " has a negative score");
    }
    return result;
  }

  /**
   * Older versions of JMH put a dot before a profiler's metric, and the method before a percentile.
   * In a group each method has percentiles of its own, so only the benchmark's name may go.
   */
  static String metricName(String benchmark, String name) {
    String bare = name.substring(Math.max(name.lastIndexOf('·'), name.lastIndexOf('\uFFFD')) + 1);
    String owner = name.substring(0, Math.max(0, name.length() - bare.length() - 1));
    return owner.isEmpty() || benchmark.endsWith("." + owner) ? bare : owner + ":" + bare;
  }
}
