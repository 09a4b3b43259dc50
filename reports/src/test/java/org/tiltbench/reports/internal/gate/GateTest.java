package org.tiltbench.reports.internal.gate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reports.internal.gate.Runs.gate;
import static org.tiltbench.reports.internal.gate.Runs.metric;
import static org.tiltbench.reports.internal.gate.Runs.result;
import static org.tiltbench.reports.internal.gate.Runs.source;
import static org.tiltbench.reports.internal.gate.Runs.steady;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Setup;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.results.internal.costs.Ratio;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.results.internal.stored.BenchResult;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.stored.Verdict;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class GateTest {
  private static List<Change> changes(Gate gate) {
    return gate.rows().stream().map(Difference::change).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1, us/op, 900, ns/op, 0.9, IMPROVEMENT",
    "1, ms/op, 0.0012, s/op, 1.2, REGRESSION",
    "100, ns/op, 104, ns/op, 1.04, UNCHANGED",
    "100, ops/s, 80, ops/s, 0.8, REGRESSION",
    "60, ops/min, 0.002, ops/ms, 2, IMPROVEMENT"
  })
  void aRatioIsInTheBasesUnitAndKnowsWhichWayIsBetter(
      double base, String unit, double fresh, String other, double ratio, Change change) {
    Difference row =
        gate(result("a", steady(unit, base)), result("a", steady(other, fresh))).rows().get(0);
    assertEquals(ratio, row.ratio().value(), 1e-12);
    assertEquals(change, row.change());
  }

  /** Each side's relative standard error is 0.1/√3, and t is 4.604 at four degrees of freedom. */
  @Test
  void theIntervalIsWelchsOverForks() {
    Ratio ratio =
        gate(result("a", metric("s/op", 9, 10, 11)), result("a", metric("s/op", 18, 20, 22)))
            .rows()
            .get(0)
            .ratio();
    assertEquals(2 * Math.exp(4.604 * 0.1 * Math.sqrt(2.0 / 3)), ratio.high(), 1e-3);
  }

  @Test
  void oneForkFallsBackAndNoSpreadDecidesNothing() {
    Gate single =
        gate(
            result("a", Metric.of(10, "s/op", List.of(List.of(9.9, 10.0, 10.1)))),
            result("a", Metric.of(20, "s/op", List.of(List.of(19.9, 20.0, 20.1)))));
    assertEquals(Verdict.FAIL, single.standing());
    assertTrue(single.warnings().get(0).contains("one fork"));
    for (List<List<Double>> forks :
        List.of(List.of(List.of(0.1)), List.of(List.of(0.1, 0.1, 0.1), List.of(0.1, 0.1, 0.1)))) {
      assertEquals(
          Verdict.INCONCLUSIVE,
          gate(
                  result("a", Metric.of(0.1, "s/op", forks)),
                  result("a", Metric.of(5, "s/op", List.of(List.of(5.0)))))
              .standing());
    }
  }

  @Test
  void aLoneForkIsAsUncertainAsTheOtherResultsForks() {
    Difference row =
        gate(result("a", metric("s/op", 9, 10, 11, 9.5, 10.5)), result("a", metric("s/op", 11.5)))
            .rows()
            .get(0);
    assertEquals(Change.UNCHANGED, row.change());
  }

  @Test
  void noiseThatHidesALargeSlowdownIsNoPass() {
    assertEquals(
        Verdict.INCONCLUSIVE,
        gate(result("a", metric("s/op", 5, 10)), result("a", metric("s/op", 10, 20))).standing());
  }

  @ParameterizedTest
  @CsvSource({
    "NaN, s/op, INCONCLUSIVE",
    "Infinity, s/op, FAIL",
    "0, ops/s, FAIL",
    "0, s/op, INCONCLUSIVE"
  })
  void aScoreThatIsNoMeasurementNeverPasses(double score, String unit, Verdict standing) {
    assertEquals(
        standing, gate(result("a", steady(unit, 1)), result("a", steady(unit, score))).standing());
  }

  @Test
  void driftCancelsBetweenForksThatRanByTurns() {
    BiFunction<String, Metric, Source> run =
        (pairing, score) ->
            Runs.measured(
                new BenchResult(1, Provenance.UNKNOWN, 1, pairing, List.of()), result("a", score));
    Metric base = metric("s/op", 10, 14, 12, 9, 13, 11);
    Metric slower = metric("s/op", 12.1, 16.7, 14.5, 10.7, 15.6, 13.3);
    assertEquals(
        Verdict.FAIL,
        Gate.of(run.apply("x", base), run.apply("x", slower), Rules.USUAL).standing());
    assertEquals(
        Verdict.PASS,
        Gate.of(run.apply("x", base), run.apply("y", slower), Rules.USUAL).standing());
  }

  @ParameterizedTest
  @CsvSource({
    "gc.alloc.rate.norm, B/op, 24, 48, FAIL",
    "gc.alloc.rate.norm, B/op, 0, 16, FAIL",
    "gc.alloc.rate.norm, B/op, 0.0001, 0.01, PASS",
    "gc.alloc.rate, MB/sec, 10, 20, PASS",
    "instructions, #/op, 100, 300, FAIL",
    "LLC-load-misses, #/op, 0.0001, 0.001, PASS",
    "IPC, insns/clk, 1, 3, PASS",
    "hits, hits/op, 1, 3, PASS",
    "misses, s/op, 1, 2, PASS",
    "p0.99, s/op, 1, 2, PASS"
  })
  void aSecondaryMetricGatesIfItsDirectionIsKnown(
      String name, String unit, double base, double fresh, Verdict standing) {
    Gate gate =
        gate(
            result("a", steady("s/op", 1), Map.of(name, steady(unit, base))),
            result("a", steady("s/op", 1), Map.of(name, steady(unit, fresh))));
    assertEquals(2, gate.rows().size());
    assertEquals(standing, gate.standing());
  }

  @ParameterizedTest
  @CsvSource({
    "LOWER, 10, 20, REGRESSION",
    "HIGHER, 10, 20, IMPROVEMENT",
    "HIGHER, 20, 10, REGRESSION",
    "LOWER, 0, 20, REGRESSION",
    "LOWER, 20, 0, IMPROVEMENT",
    "HIGHER, 20, 0, REGRESSION",
    "LOWER, 0, 0, UNCHANGED"
  })
  void aGivenDirectionGatesACounter(Rule.Kind better, double base, double fresh, Change change) {
    DoubleFunction<Source> run =
        count -> source(result("a", steady("ops/s", 1), Map.of("events", steady("ops/s", count))));
    Rules rules =
        new Rules(0.05, false, List.of(new Rule(better, Selector.parse("events").orElseThrow())));
    Difference row =
        Gate.of(run.apply(base), run.apply(fresh), rules).rows().stream()
            .filter(one -> one.metric().equals("events"))
            .findFirst()
            .orElseThrow();
    assertEquals(change, row.change());
    assertEquals(Difference.standingOf(change), row.standing());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Codec                      | score      | true
          json.Codec.read            | score      | true
          Code                       | score      | false
          C*c.r*d                    | score      | true
          read*read                  | score      | false
          *core*                     | score      | false
          :score                     | score      | true
          gc.*                       | gc.count   | true
          Codec:gc.*                 | score      | false
          Other:gc.*                 | gc.count   | false
          :p0.99                     | take:p0.99 | true
          :p0.99                     | p0.999     | false
          [size=1*,mode=avgt]        | score      | true
          read[size=1]               | score      | false
          read[url=a:1,2]:score      | score      | true
          """)
  void aPatternPicksRows(String pattern, String metric, boolean picked) {
    Subject subject =
        new Subject("demo.json.Codec.read", Map.of("size", "10", "url", "a:1,2"), "avgt", 1);
    assertEquals(picked, Selector.parse(pattern).orElseThrow().matches(subject, metric));
  }

  @Test
  void noPatternWaivesACrash() {
    Source crashed =
        Runs.baseline(
            List.of(new Baseline.Standing("p", "s", Quantity.PSI, "exact", Verdict.ERROR)),
            List.of());
    Rules rules =
        new Rules(
            0.05, true, List.of(new Rule(Rule.Kind.EXCLUDE, Selector.parse("*").orElseThrow())));
    assertEquals(Verdict.FAIL, Gate.of(crashed, crashed, rules).standing());
  }

  @Test
  void markdownFitsAComment() {
    DoubleFunction<Source> run =
        score ->
            source(
                IntStream.range(0, 150)
                    .mapToObj(i -> result("_é".repeat(2000) + i, steady("s/op", score)))
                    .toArray(JmhResult[]::new));
    String markdown = GateFormat.MARKDOWN.render(Gate.of(run.apply(1), run.apply(2), Rules.USUAL));
    long rows = markdown.lines().filter(line -> line.startsWith("| regression")).distinct().count();
    assertTrue(markdown.length() <= 65_536 && rows > 50, markdown.length() + " " + rows);
    assertTrue(markdown.contains((150 - rows) + " more rows"));
  }

  @Test
  void trackersGetTimesInNanosecondsAndNoCounterOfUnknownDirection() throws Exception {
    JmhResult result =
        result(
            "a",
            steady("us/op", 2),
            Map.of("p0.99", steady("us/op", 3), "hits", steady("us/op", 4)));
    Gate gate = gate(result, result);
    JsonNode measures =
        new ObjectMapper().readTree(GateFormat.BENCHER.render(gate)).get("a (avgt)");
    assertEquals(3000, measures.at("/p0.99/value").asDouble(), 1e-9);
    assertEquals(
        List.of("a (avgt)", "a (avgt) p0.99"),
        new ObjectMapper().readTree(GateFormat.GITHUB.render(gate)).findValuesAsText("name"));
  }

  @Test
  void whatVanishedCanBeWaivedButNotWhatCrashed() {
    JmhResult kept = result("kept", steady("s/op", 1));
    Source base = source(kept, result("gone", steady("s/op", 1)));
    Rules lenient = new Rules(0.05, true, List.of());
    assertEquals(Verdict.FAIL, Gate.of(base, source(kept), Rules.USUAL).standing());
    assertEquals(Verdict.PASS, Gate.of(base, source(kept), lenient).standing());
    assertEquals(
        List.of(Change.NEW, Change.UNCHANGED), changes(Gate.of(source(kept), base, Rules.USUAL)));
    assertEquals(
        Verdict.INCONCLUSIVE,
        Gate.of(base, source(result("other", steady("s/op", 1))), lenient).standing());
    BenchResult crashed =
        new BenchResult(
            1,
            Provenance.UNKNOWN,
            1,
            "",
            List.of(new BenchResult.Crash("gone", "avgt", Map.of(), "boom")));
    Gate gate = Gate.of(base, Runs.measured(crashed, kept), lenient);
    assertEquals(Verdict.FAIL, gate.standing());
    assertEquals(List.of("crashed: boom", ""), gate.rows().stream().map(Difference::note).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "PASS, PASS, PASS",
    "PASS, FAIL, FAIL",
    "PASS, INCONCLUSIVE, INCONCLUSIVE",
    "ERROR, ERROR, FAIL",
    "FAIL, PASS, PASS",
    "FAIL, FAIL, PASS"
  })
  void verdictsAreGated(Verdict before, Verdict after, Verdict standing) {
    Function<Verdict, Source> run =
        verdict ->
            Runs.baseline(
                List.of(new Baseline.Standing("p", "s", Quantity.PSI, "exact", verdict)),
                List.of());
    assertEquals(standing, Gate.of(run.apply(before), run.apply(after), Rules.USUAL).standing());
  }

  @Test
  void parametersMatchAsASpreadsheetRewritesThemButVersionsStayApart() {
    Function<String, JmhResult> with =
        value ->
            new JmhResult(
                new Subject("a", Map.of("x", value), "avgt", 1),
                Setup.ofForks(5),
                steady("s/op", 1),
                Map.of());
    Matching matching =
        Matching.of(
            Stream.of("0.50", "true", "1.1", "1.10").map(with).toList(),
            Stream.of("0,5", "TRUE", "1.10").map(with).toList());
    assertEquals(
        List.of("1.1"), matching.vanished().stream().map(result -> result.param("x")).toList());
    assertEquals(List.of(), matching.added());
  }

  @Test
  void namesStayTextInEveryFormat() throws Exception {
    String name = "=SUM(A1)|<b>&\"\u0001\uFFFF`x`";
    Gate gate = gate(result(name, steady("ops/ms", 2)), result(name, steady("ops/ms", 1)));
    assertTrue(GateFormat.CSV.render(gate).contains("\n\"'=SUM(A1)"));
    assertTrue(GateFormat.MARKDOWN.render(gate).contains("=SUM(A1)\\|\\<b\\>\\&\" \\`x\\`"));
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(GateFormat.JUNIT.render(gate))))
            .getDocumentElement();
    assertEquals("1", suite.getAttribute("failures"));
    assertEquals(
        "=SUM(A1)|<b>&\" `x`",
        ((Element) suite.getElementsByTagName("testcase").item(0)).getAttribute("classname"));
    assertEquals(
        1000,
        new ObjectMapper()
            .readTree(GateFormat.BENCHER.render(gate))
            .get(name + " (thrpt)")
            .at("/throughput/value")
            .asDouble(),
        1e-9);
    JsonNode entry = new ObjectMapper().readTree(GateFormat.GITHUB.render(gate)).get(0);
    assertEquals("ns/op", entry.get("unit").asText());
    assertEquals(1e6, entry.get("value").asDouble(), 1e-6);
  }

  @Property(tries = 100, seed = "1")
  void swappingTheResultsInvertsTheRatio(@ForAll @DoubleRange(min = 0.2, max = 5) double factor) {
    JmhResult first = result("a", metric("s/op", 9, 10, 10.5));
    JmhResult second = result("a", steady("ms/op", 1e4 * factor));
    assertEquals(
        1 / gate(first, second).rows().get(0).ratio().low(),
        gate(second, first).rows().get(0).ratio().high(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"2, FAIL", "7.9, PASS"})
  void anExactSamplerRegressesOnlyIfSeveralTrialsErr(double relativeVariance, Verdict standing) {
    Source exact =
        Runs.baseline(List.of(), List.of(new Baseline.Efficiency("p", "s", "1", "1e6", 0, 0, 0)));
    Source noisy =
        Runs.baseline(
            List.of(),
            List.of(new Baseline.Efficiency("p", "s", "1", "1e6", 8, 1e-5, relativeVariance)));
    assertEquals(standing, Gate.of(exact, noisy, Rules.USUAL).standing());
  }
}
