package org.tiltbench.reports.internal.jmh;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.results.internal.text.TextFile;

/** Reads a JMH result, in JSON or in CSV, whatever the file is called. */
public final class JmhFiles {
  static final int MOST_BENCHMARKS = 100_000;
  private static final Set<String> MODES = Set.of("thrpt", "avgt", "sample", "ss");
  private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+([\\[\\]{\"0-9]|$))");

  private JmhFiles() {}

  public static List<JmhResult> read(Path path) {
    return read(TextFile.read(path));
  }

  public static List<JmhResult> read(TextFile file) {
    List<JmhResult> results =
        JSON.matcher(file.text()).lookingAt() ? JmhJson.read(file) : JmhCsv.read(file);
    Set<Subject> seen = new HashSet<>();
    for (JmhResult result : results) {
      if (!seen.add(result.subject())) {
        throw new RefusedFileException(
            file.path()
                + ": "
                + result.subject().label()
                + " appears twice; keep one run in a file");
      }
    }
    return results;
  }

  /** What is wrong with a benchmark's mode, unit or score, if anything. */
  static Optional<String> flaw(JmhResult result) {
    Subject subject = result.subject();
    Metric score = result.primary();
    if (!MODES.contains(subject.mode())) {
      return Optional.of(subject.benchmark() + " has the unknown mode '" + subject.mode() + "'");
    }
    if (!Unit.of(score.unit()).isTime()) {
      return Optional.of(subject.benchmark() + " has the unknown unit '" + score.unit() + "'");
    }
    return score.score() < 0
        ? Optional.of(subject.benchmark() + " has a negative score")
        : Optional.empty();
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
