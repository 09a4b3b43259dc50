package org.tiltbench.reports.internal.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Setup;
import org.tiltbench.reports.internal.jmh.Subject;

class RankingTest {
  private static JmhResult trials(
      String method, String sampler, double seconds, double error, double reliable, double miss) {
    Map<String, Metric> metrics = new HashMap<>();
    Map.of(
            "cost_seconds",
            seconds * error * error,
            "cost_work",
            1.0,
            "squared_error",
            error * error,
            "error",
            0.0,
            "cpu_seconds",
            seconds,
            "work",
            seconds,
            "exact",
            -2.0,
            "reliable",
            reliable,
            "error_in_stderrs",
            miss)
        .forEach(
            (name, value) ->
                metrics.put(name, Metric.of(value, "", List.of(Collections.nCopies(60, value)))));
    return new JmhResult(
        new Subject(
            "a.B." + method,
            Map.of("problem", "p", "sampler", sampler, "lambda", "1", "work", "" + seconds),
            "ss",
            1),
        Setup.ofForks(1),
        Metric.of(1, "s/op", List.of()),
        metrics);
  }

  /** F with 60 and 60 degrees of freedom exceeds 1.667 once in 40 times. */
  @Test
  void theCheapestTrustedSamplerLeads() {
    List<JmhResult> results =
        List.of(
            trials("psi", "dear", 10, 1, 1, 1),
            trials("psi", "cheap", 1, 1, 1, 1),
            trials("psi", "honest", 1, 0.1, 0, 1),
            trials("psi", "silent", 1, 0.1, 1, 9));
    assertEquals(
        List.of(
            "p",
            "1",
            "cheap",
            "10",
            "6 to 16.7",
            "dear",
            "flagged: honest; wrong and not flagged: silent"),
        Ranking.of(Source.of(Path.of("x"), results)).readable(3).get(0));
  }

  @Test
  void theTimeToOnePercentIsInterpolatedAndNeverExtrapolated() {
    List<JmhResult> rungs =
        List.of(
            trials("ladder", "a", 16, 0.01, 1, 1),
            trials("ladder", "a", 1, 0.04, 1, 1),
            trials("ladder", "b", 1, 0.01, 1, 1),
            trials("ladder", "b", 16, 0.03, 1, 1));
    assertEquals(
        List.of("4", "not reached"),
        Ladder.times(rungs).readable(3).stream().map(row -> row.get(3)).toList());
  }

  @Test
  void aCommandKeepsANameAsOneWord() {
    assertEquals(
        "tiltbench report 'a b' '$(x)'\\''y'", Commands.line(List.of("report", "a b", "$(x)'y")));
  }
}
