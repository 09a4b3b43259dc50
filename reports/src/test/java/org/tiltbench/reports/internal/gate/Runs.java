package org.tiltbench.reports.internal.gate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiltbench.reports.internal.Answers;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Setup;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.results.internal.stored.BenchResult;
import org.tiltbench.results.internal.stored.Provenance;

/** Small JMH results for the gate's tests. */
final class Runs {
  private Runs() {}

  static Metric metric(String unit, double... forkMeans) {
    return Metric.of(
        Arrays.stream(forkMeans).average().orElseThrow(),
        unit,
        Arrays.stream(forkMeans).mapToObj(mean -> List.of(0.999 * mean, 1.001 * mean)).toList());
  }

  /** Five forks within a percent of the score. */
  static Metric steady(String unit, double score) {
    return metric(unit, 0.99 * score, score, 1.01 * score, 0.995 * score, 1.005 * score);
  }

  static JmhResult result(String name, Metric score) {
    return result(name, score, Map.of());
  }

  static JmhResult result(String name, Metric score, Map<String, Metric> secondary) {
    return new JmhResult(
        new Subject(name, Map.of(), score.unit().startsWith("ops") ? "thrpt" : "avgt", 1),
        Setup.ofForks(score.forks().size()),
        score,
        secondary);
  }

  static Source source(JmhResult... results) {
    return Source.of(Path.of("results.json"), List.of(results));
  }

  static Gate gate(JmhResult base, JmhResult fresh) {
    return Gate.of(source(base), source(fresh), Rules.USUAL);
  }

  static Source measured(BenchResult bench, JmhResult result) {
    return new Source(
        Path.of("run"),
        Optional.empty(),
        Optional.of(bench),
        List.of(result),
        Optional.empty(),
        Optional.empty(),
        Answers.NONE,
        List.of());
  }

  static Source baseline(List<Baseline.Standing> verdicts, List<Baseline.Efficiency> costs) {
    return new Source(
        Path.of("baseline"),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.of(new Baseline(1, Provenance.UNKNOWN, verdicts, costs)),
        Answers.NONE,
        List.of());
  }
}
