package org.tiltbench.reports.internal.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Setup;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.JunitXml;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.FigureResult;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.stored.ValidationResult;
import org.tiltbench.results.internal.stored.Verdict;
import org.w3c.dom.Element;

class ReportTest {
  private static final String NAME = "=cmd|</script><img src=x>[a](b)&\"";

  private static final String JMH =
      """
      [{"benchmark": "a.b.Accuracy.psi", "mode": "ss", "forks": 0,
        "params": {"problem": %s, "sampler": "s", "lambda": "0.5"},
        "primaryMetric": {"score": 2, "scoreError": "NaN", "scoreUnit": "ms/op", "rawData": [[1, 3]]},
        "secondaryMetrics": {
          "cost_seconds": {"score": 1e-20, "scoreUnit": "s", "rawData": [[1e-20, 1e-20]]},
          "cost_work": {"score": 100, "scoreUnit": "m", "rawData": [[90, 110], [90, 110]]}}}]
      """
          .formatted(JsonFiles.text(NAME));

  @TempDir Path folder;

  private static Outcome outcome(String fault, Verdict verdict) {
    Outcome.Point point = new Outcome.Point(0.5, 1, 1.5, 0.25, Map.of(), Map.of(), Map.of());
    return new Outcome(
        NAME,
        NAME,
        fault,
        Quantity.PSI,
        Double.POSITIVE_INFINITY,
        2,
        1,
        1,
        List.of(point),
        List.of(new Check("exact", verdict, NAME, List.of())));
  }

  private void render() throws IOException {
    ValidationResult result =
        new ValidationResult(
            1,
            Provenance.now(1, "quick"),
            List.of(outcome("", Verdict.FAIL), outcome("f", Verdict.PASS)),
            List.of());
    Files.writeString(folder.resolve(ResultFolder.VALIDATION), JsonFiles.text(result));
    Files.writeString(folder.resolve(ResultFolder.JMH), JMH);
    Report.write(Source.read(folder), new ResultFolder(folder), notice -> {});
  }

  private String file(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void aPowerLawIsRecoveredAndAnUnclearErrorLeftOut() {
    List<JmhResult> results = new ArrayList<>();
    for (double size : new double[] {2, 4, 8, 1000}) {
      double error = size < 1000 ? -3 * Math.pow(size, -1.5) : 1e-3;
      Metric metric =
          Metric.of(error, "psi", List.of(List.of(error - 0.001, error, error + 0.001)));
      results.add(
          new JmhResult(
              new Subject(
                  "a.b.c", Map.of("sampler", "tps", "lambda", "0.2", "size", "" + size), "ss", 1),
              Setup.ofForks(0),
              metric,
              Map.of("systematic_error", metric)));
    }
    Convergence.Fit fit = Convergence.of(results).get(0).fit().orElseThrow();
    assertEquals(-1.5, fit.exponent(), 1e-9);
    assertEquals(Math.log(3), fit.logAmplitude(), 1e-9);
  }

  @Test
  void storedFiguresAreReportedAlone() throws IOException {
    Figure.Curve curve =
        new Figure.Curve(NAME, Figure.Style.POINTS, List.of(new Figure.Point(1, 2, 0.5, true)));
    List<Figure> figures =
        List.of(
            new Figure(NAME, "plot", NAME, "x", "y", List.of(curve), List.of(), 0),
            new Figure(NAME, "picture", "", "x", "y", List.of(), List.of("012"), 5));
    Files.writeString(
        folder.resolve(ResultFolder.FIGURES),
        JsonFiles.text(new FigureResult(1, Provenance.now(1, "quick"), figures)));
    Report.write(Source.read(folder), new ResultFolder(folder), notice -> {});
    String page = file("index.html");
    assertTrue(
        page.contains("<h3>picture</h3>")
            && page.contains("Hollow points")
            && !page.contains("<img src=x>"));
    assertTrue(file("figures.csv").contains(",1,2,0.5,false"), file("figures.csv"));
  }

  @Test
  void namesStayText() throws IOException {
    render();
    assertFalse(file("index.html").contains("<img src=x>"));
    assertEquals(3, file("index.html").split("</script>", -1).length - 1);
    assertTrue(file("verdicts.csv").contains(",\"'=cmd|"));
    assertTrue(file("report.md").contains("=cmd\\|\\</script\\>\\<img src=x\\>\\[a\\](b)\\&"));
  }

  @Test
  void thePageLoadsNothingAndPlotsResidualsAndLogarithms() throws IOException {
    render();
    String page = file("index.html");
    assertTrue(page.contains("0 pass, 1 fail") && page.contains("0 of 1 caught"));
    String markup = page.substring(0, page.indexOf("<script type"));
    assertTrue(
        markup.contains("default-src 'none'")
            && !markup.contains("://")
            && !page.contains("<script src"));
    JsonNode charts = new ObjectMapper().readTree(page.split("id=\"charts\">|</script>", -1)[1]);
    assertEquals(NAME, charts.at("/0/series/0/name").asText());
    assertEquals(2, charts.at("/0/residuals/0/marks/0/y").asDouble(), 1e-9);
    assertEquals(-20, charts.at("/1/series/0/marks/0/y").asDouble(), 1e-9);
    // Student's t for three degrees of freedom is 3.182, and the standard error is 5.77%.
    assertEquals(
        2 + 3.182 * 0.057735 / Math.log(10),
        charts.at("/2/series/0/marks/0/high").asDouble(),
        1e-4);
  }

  private static Source throughput(String name, double score, String unit) {
    return Source.of(
        Path.of(name),
        List.of(
            new JmhResult(
                new Subject("a.B.c", Map.of(), "thrpt", 1),
                Setup.ofForks(1),
                Metric.of(score, unit, List.of(List.of(score))),
                Map.of())));
  }

  @Test
  void runsStandSideBySideInOneUnitAndAFallingThroughputFalls() {
    List<Source> runs =
        List.of(throughput("before", 8000, "ops/s"), throughput("after", 5, "ops/ms"));
    Chart bars = ScoreCharts.of(runs).get(0).scores().charts().get(0);
    assertEquals(
        List.of("before", "after"), bars.series().stream().map(Chart.Series::name).toList());
    assertEquals(8, bars.series().get(0).marks().get(0).y(), 1e-12);
    Chart trend = new Trends(runs).section().galleries().get(0).charts().get(0);
    assertEquals("ops/ms", trend.up().title());
    assertEquals(
        List.of(8L, 5L),
        trend.series().get(0).marks().stream().map(mark -> Math.round(mark.y())).toList());
  }

  @Test
  void junitXmlIsGreenOnlyForPassesAndCaughtFaults() throws Exception {
    List<Outcome> outcomes =
        new ArrayList<>(Stream.of(Verdict.values()).map(verdict -> outcome("", verdict)).toList());
    outcomes.add(outcome("caught", Verdict.FAIL));
    outcomes.add(outcome("missed", Verdict.INCONCLUSIVE));
    Path xml = Files.writeString(folder.resolve("junit.xml"), JunitXml.of(outcomes));
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertEquals(
        List.of("6", "2", "2"),
        Stream.of("tests", "failures", "errors").map(suite::getAttribute).toList());
    assertEquals(2, suite.getElementsByTagName("failure").getLength());
    assertEquals(
        NAME, ((Element) suite.getElementsByTagName("error").item(0)).getAttribute("message"));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "5.63768e21, 5.64e21",
    "-0.0012345, -0.00123",
    "1200, 1200",
    "1e-20, 1e-20",
    "-Infinity, -Infinity"
  })
  void tablesRoundForPeople(double number, String expected) {
    assertEquals(
        List.of(List.of(expected)), new Table(List.of("x"), List.of(List.of(number))).readable(3));
  }

  @Property(tries = 200, seed = "1")
  void csvKeepsEveryBitOfANumber(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits) + 0.0;
    String csv = Format.CSV.render(new Table(List.of("x"), List.of(List.of(number))));
    assertEquals(number, Double.parseDouble(csv.lines().toList().get(1)));
  }
}
