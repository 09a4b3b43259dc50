package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reports.internal.jmh.JmhFiles;
import org.tiltbench.reports.internal.jmh.JmhResult;

/** Sweeps of a parameter, rankings, and the pictures of users' own results. */
class SweepTest {
  @TempDir Path folder;

  private static List<String> column(List<CSVRecord> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }

  private JsonNode chart(String title) throws IOException {
    Invocation report = Invocation.of("report", folder.toString(), "--out", folder.toString());
    assertEquals(0, report.code(), report::toString);
    String page = Files.readString(Path.of(report.out().strip()));
    for (JsonNode chart :
        new ObjectMapper().readTree(page.split("id=\"charts\">|</script>", -1)[1])) {
      if (chart.get("title").asText().equals(title)) {
        return chart;
      }
    }
    throw new AssertionError("no chart " + title);
  }

  @Test
  void eachCombinationGetsItsRowsAndEachListAColumn() throws IOException {
    List<CSVRecord> rows =
        Invocation.csv("exact coin -p p=0.1:0.3:0.1,0.5 -p tosses=5,7 --lambda 1");
    assertEquals(
        List.of("0.1", "0.1", "0.2", "0.2", "0.3", "0.3", "0.5", "0.5"), column(rows, "p"));
    assertEquals(List.of("5", "7"), column(rows, "tosses").subList(0, 2));
    for (CSVRecord row : rows) {
      assertEquals(
          Invocation.csv(
                  "exact coin --lambda 1 -p p=" + row.get("p") + " --time " + row.get("tosses"))
              .get(0)
              .get("psi"),
          row.get("psi"));
    }
    assertEquals(
        List.of("discrete", "continuous"),
        column(
            Invocation.csv("exact tasep-ring -p clock=discrete,continuous --lambda 1"), "clock"));
  }

  @Test
  void aSizeBeyondTheReferenceLeavesTheOthersTheirAnswers() {
    Invocation run = Invocation.of("exact ssep-3 -p time=1,1e9 --distribution --format csv");
    assertEquals(3, run.code(), run::toString);
    assertTrue(
        run.out().contains("\n1,0,") && run.err().contains("time=1e9: There is no exact answer"),
        run::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exact coin --lambda 1 -p p=0.1,",
        "exact coin --lambda 1 -p p=0.1,2",
        "exact coin --lambda 1 -p p=0.1:0.2",
        "exact coin --lambda 1 -p p=0.3:0.1:0.1",
        "sample coin --lambda 1 -p p=0.01:0.99:0.01 -p tosses=1:99:1",
        "validate --problem coin -p p=0.1,0.2",
        "exact coin --affinity --out x",
        "bench --rank --forks 2",
        "bench --problem coin --tail 1000"
      })
  void whatCannotBeMeantIsRefused(String command) {
    assertEquals(2, Invocation.of(command).code());
  }

  @Test
  void estimatesLieOverTheExactCurve() throws IOException {
    List<CSVRecord> rows =
        Invocation.csv(
            "sample sep-bulk -p sites=4,6 --lambda 0.1,0.2 --sampler cloning --work 1e5",
            "--out",
            folder.toString());
    Invocation.csv("exact sep-bulk -p sites=4:8:1 --lambda 0:0.3:0.1", "--out", folder.toString());
    JsonNode chart = chart("ψ against sites at λ = 0.2");
    assertEquals(List.of("exact", "cloning"), chart.get("series").findValuesAsText("name"));
    assertEquals(
        List.of(5, 2),
        List.of(chart.at("/series/0/marks").size(), chart.at("/residuals/0/marks").size()));
    assertEquals(Invocation.number(rows.get(3), "psi"), chart.at("/series/1/marks/1/y").asDouble());
  }

  @Test
  void aTailTooSmallForADoubleIsStillPlotted() throws IOException {
    Invocation.csv("exact ssep-1 --tail 3,399", "--out", folder.toString());
    JsonNode chart = chart("P(Q > r)");
    assertTrue(chart.at("/up/log").asBoolean());
    assertEquals(-691, chart.at("/series/0/marks/1/y").asDouble(), 1);
  }

  @Test
  void aRankingOfASweepIsPlottedAgainstItAndResumes() throws IOException {
    String bench =
        "bench --rank --problem sep-bulk -p sites=4,5 --lambda 0.2 --tail 30 --sampler direct,biased --work 2e5 --resume";
    List<CSVRecord> rows = Invocation.csv(bench, "--out", folder.toString());
    assertEquals(Set.of("4", "5"), Set.copyOf(column(rows, "sites")));
    assertEquals(
        column(rows, "score"), column(Invocation.csv(bench, "--out", folder.toString()), "score"));
    assertEquals(2, chart("Cost against sites at λ = 0.2").at("/series/0/marks").size());
    assertEquals(3, Files.readAllLines(folder.resolve("tail-ranking.csv")).size());
    // Every trial has a seed of its own, in whichever batch it ran.
    for (JmhResult result : JmhFiles.read(folder.resolve("jmh.json"))) {
      List<Double> errors = result.trials("squared_error");
      assertTrue(
          result.param("quantity").equals("tail") || Set.copyOf(errors).size() == errors.size(),
          result::toString);
    }
  }
}
