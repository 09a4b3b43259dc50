package org.tiltbench.reports.internal.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Setup;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.text.Table;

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

  private static JmhResult raced(
      String sampler, double work, double error, double reliable, double miss) {
    JmhResult plain = trials("psi", sampler, work / 1e8, error, reliable, miss);
    return new JmhResult(
        new Subject(
            "a.RankBenchmark.trial",
            Map.of(
                "problem",
                "p",
                "sampler",
                sampler,
                "quantity",
                "psi",
                "at",
                "1",
                "work",
                "" + work),
            "ss",
            1),
        plain.setup(),
        plain.primary(),
        plain.secondary());
  }

  private static Ranking of(JmhResult... results) {
    return Ranking.of(List.of(Source.of(Path.of("x"), List.of(results))));
  }

  /** F with 60 and 60 degrees of freedom exceeds 1.667 once in 40 times. */
  @Test
  void theCheapestTrustedSamplerLeadsAndAnHonestOneOnlyNeedsWork() {
    Ranking ranking =
        of(
            raced("dear", 1e8, Math.sqrt(10), 1, 1),
            raced("cheap", 1e8, 1, 1, 1),
            raced("honest", 1e8, 0.1, 0, 9),
            raced("silent", 1e8, 0.1, 1, 9));
    assertEquals(
        List.of(
            "p",
            "1",
            "cheap",
            "10",
            "6 to 16.7",
            "dear",
            "wrong and not flagged: silent",
            "honest",
            "1e8",
            "1"),
        ranking.brief(false).readable(3).get(0));
  }

  @Test
  void itSaysWhereTheWinnerChangesWithTheBudget() {
    Ranking ranking =
        of(
            raced("learner", 1e8, 0.01, 1, 1),
            raced("plain", 1e8, 1, 1, 1),
            raced("learner", 2.5e7, 9, 1, 1),
            raced("plain", 2.5e7, 2, 1, 1),
            raced("learner", 1e6, 1, 0, 1),
            raced("plain", 1e6, 10, 1, 1));
    Table table = ranking.table(false).keeping(Set.of("cheapest", "with_less_work")::contains);
    assertEquals(List.of(List.of("learner", "plain at 1e6 and 2.5e7")), table.readable(3));
  }

  @Test
  void shortTrialsGiveNoAdvice() {
    JmhResult brief = trials("psi", "early", 1e6, 1e-9, 1, 1);
    assertTrue(of(brief).tooShort());
    assertEquals(List.of(), SamplerMap.rows(of(brief), name -> ""));
    assertEquals("late", of(brief, raced("late", 1e8, 1, 1, 1)).table(false).rows().get(0).get(2));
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
