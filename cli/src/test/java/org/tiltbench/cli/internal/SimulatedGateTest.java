package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Change;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.Rule;
import org.tiltbench.reports.internal.gate.Rules;
import org.tiltbench.reports.internal.gate.Selector;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.results.internal.stored.Verdict;

/**
 * The gate's error rates on files that JMH writes. A count fails when the promised rate would reach
 * it less than once in 1,000 runs, so the usual size finds gross faults alone. The manual's figures
 * are from -Dgate.comparisons=1000, and -Dgate.forks changes the forks.
 */
class SimulatedGateTest {
  private static final int COMPARISONS = Integer.getInteger("gate.comparisons", 5);
  private static final int FORKS = Integer.getInteger("gate.forks", 5);
  private static final Rules WITH_PERCENTILES =
      new Rules(
          0.05, false, List.of(new Rule(Rule.Kind.LOWER, Selector.parse(":p*").orElseThrow())));

  private final Map<String, Integer> counts = new TreeMap<>();

  private void count(String event, boolean happened) {
    counts.merge(event, happened ? 1 : 0, Integer::sum);
  }

  private void assertRare(String event, double rate) {
    int most =
        new BinomialDistribution(null, COMPARISONS, rate).inverseCumulativeProbability(0.999);
    assertTrue(counts.get(event) <= most, counts::toString);
  }

  @ParameterizedTest
  @EnumSource(names = "All", mode = EnumSource.Mode.EXCLUDE)
  void unchangedCodePassesAndASlowdownOfThirtyPercentDoesNot(Mode mode) {
    SplittableRandom random = new SplittableRandom(mode.shortLabel().hashCode());
    for (int i = 0; i < COMPARISONS; i++) {
      SimulatedRun base = new SimulatedRun(random, mode, FORKS, 1);
      SimulatedRun same = new SimulatedRun(random, mode, FORKS, 1);
      SimulatedRun slow = new SimulatedRun(random, mode, FORKS, 1.3);
      for (ResultFormatType format : List.of(ResultFormatType.JSON, ResultFormatType.CSV)) {
        Source before = base.as(format);
        Source after = same.as(format);
        Verdict standing = Gate.of(before, after, Rules.USUAL).standing();
        count(format + " false alarms", standing == Verdict.FAIL);
        count(format + " undecided", standing == Verdict.INCONCLUSIVE);
        if (mode == Mode.SampleTime) {
          count(
              format + " false alarms with percentiles",
              Gate.of(before, after, WITH_PERCENTILES).standing() == Verdict.FAIL);
        }
        Gate slowed = Gate.of(before, slow.as(format), Rules.USUAL);
        count(format + " slowdowns missed", !catches(slowed));
        count(format + " slowdowns passed", slowed.standing() == Verdict.PASS);
      }
    }
    System.out.println(mode + ", " + FORKS + " forks, of " + COMPARISONS + ": " + counts);
    counts.keySet().stream()
        .filter(event -> event.contains("false"))
        .forEach(event -> assertRare(event, 0.01));
    assertRare("JSON slowdowns missed", 0.05);
  }

  private static boolean catches(Gate gate) {
    return gate.rows().stream()
        .anyMatch(
            row ->
                row.change() == Change.REGRESSION
                    && row.metric().equals("score")
                    && row.subject().benchmark().equals(SimulatedRun.SLOWED));
  }

  @ParameterizedTest
  @EnumSource(names = "All", mode = EnumSource.Mode.EXCLUDE)
  void everyFormatOfOneRunReadsAlike(Mode mode) {
    SimulatedRun run = new SimulatedRun(new SplittableRandom(1), mode, 5, 1);
    Source json = run.as(ResultFormatType.JSON);
    for (ResultFormatType format : List.of(ResultFormatType.SCSV, ResultFormatType.TEXT)) {
      Source table = run.as(format);
      assertTrue(
          Gate.of(json, table, Rules.USUAL).summary().startsWith("The gate passes: 8 unchanged."));
      JmhResult full = json.benchmarks().get(0);
      JmhResult brief = table.benchmarks().get(0);
      assertEquals(full.secondary().keySet(), brief.secondary().keySet());
      assertEquals(full.primary().score(), brief.primary().score(), 5e-4);
      assertEquals(
          full.metric("instructions").spread().stderr(),
          brief.metric("instructions").spread().stderr(),
          5e-4);
    }
  }
}
