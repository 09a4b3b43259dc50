package org.tiltbench.reports.internal.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.results.internal.text.TextFile;

class JmhFilesTest {
  private static final String JSON =
      """
      [{"benchmark": "a.B.run", "mode": "sample", "forks": 2, "params": {"z": "1", "a": "é"},
        "primaryMetric": {"score": 2, "scoreError": "NaN", "scoreUnit": "us/op",
          "rawDataHistogram": [[[[1, 3], [3, 1]], []], [[[2.5, 2]]]]},
        "secondaryMetrics": {
          "·gc.count": {"score": "+INF", "scoreUnit": "counts", "rawData": [["NaN"]]},
          "run·p0.99": {"score": 3, "scoreUnit": "us/op"}}},
       {"benchmark": "a.B.run", "mode": "thrpt", "primaryMetric": {"score": 5, "scoreUnit": "ops/s"}}]
      """;

  private static final String CSV =
      """
      "Benchmark","Mode","Threads","Samples","Score","Score Error (99.9%)","Unit","Param: n"
      "a.B.run","avgt",1,3,1234.500000,31.599055,"ns/op",7
      "a.B.run:·gc.count","avgt",1,3,4.000000,NaN,"counts",7
      "a.B.idle","ss",1,1,2.000000,NaN,"ms/op",
      """;

  private static final String LOG =
      """
      [12:00:01] # JMH version: 1.37
      [12:00:01] Iteration   1: 1234,000 ns/op
      [12:00:09] Benchmark                 (n)  Mode  Cnt     Score    Error  Units
      [12:00:09] B.run                    a ss  avgt    3  1234,500 ± 31,599  ns/op
      [12:00:09] B.run:gc.alloc.rate.norm a ss  avgt    3    ≈ 10⁻⁴            B/op
      [12:00:09] B.run:stack              a ss  avgt            NaN             ---
      [12:00:09] B.idle                    N/A    ss          2,000           ms/op
      [12:00:09]
      [12:00:09] Benchmark result is saved to out.txt
      """;

  @TempDir Path folder;

  private List<JmhResult> read(String text, String charset) throws IOException {
    return JmhFiles.read(Files.write(folder.resolve("input"), text.getBytes(charset)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252"})
  void jsonIsReadInAnyEncoding(String charset) throws IOException {
    List<JmhResult> results = read(JSON.replace("\n", "\r\n"), charset);
    assertEquals(
        List.of("a.B.run a=é z=1 (sample)", "a.B.run (thrpt)"),
        results.stream().map(result -> result.subject().label()).toList());
    assertEquals(List.of(1.5, 2.5), results.get(0).primary().forkMeans());
    assertEquals(Set.of("gc.count", "p0.99"), results.get(0).secondary().keySet());
    assertEquals(Double.POSITIVE_INFINITY, results.get(0).score("gc.count"));
  }

  static Stream<String> sheets() {
    String bare = CSV.replace("\"", "");
    return Stream.of(
        CSV,
        "\uFEFF" + CSV.replace("\n", "\r\n"),
        CSV.replace("99.9", "99,9").replaceAll("([0-9]+)\\.([0-9]{6})", "\"$1,$2\""),
        "sep=;\nMy results\n\n"
            + bare.replace(',', ';')
                .replace("1234.500000", "1.234,50")
                .replace("31.599055", "3,1599055E+01")
                .replace(".000000", "")
            + ";;;;;;;\n",
        bare.replace(',', '\t').replace("1234.500000", "1,234.5"),
        bare.replace(",", "   ").replace("ms/op   ", "ms/op"));
  }

  /** Student's 99.9% quantile at two degrees of freedom is 31.599. */
  @ParameterizedTest
  @MethodSource("sheets")
  void csvIsReadAsJmhOrASpreadsheetSavesIt(String text) throws IOException {
    List<JmhResult> results = read(text, "UTF-8");
    assertEquals(
        List.of("a.B.run n=7 (avgt)", "a.B.idle (ss)"),
        results.stream().map(result -> result.subject().label()).toList());
    assertEquals(1234.5, results.get(0).primary().score());
    assertEquals(1, results.get(0).primary().spread().stderr(), 1e-6);
    assertEquals(4, results.get(0).score("gc.count"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, 1e-4", "UTF-16, 1e-4", "windows-1252, 0", "US-ASCII, 0"})
  void aLogIsReadWhateverTheConsoleMadeOfItsSigns(String charset, double bytes) throws IOException {
    List<JmhResult> results = read(LOG, charset);
    assertEquals(
        List.of("B.run n=a ss (avgt)", "B.idle (ss)"),
        results.stream().map(result -> result.subject().label()).toList());
    assertEquals(1234.5, results.get(0).primary().score());
    assertEquals(1, results.get(0).primary().spread().stderr(), 1e-4);
    assertEquals(bytes, results.get(0).score("gc.alloc.rate.norm"));
  }

  /** Each run's three values have a variance of 3, and the two means lie 2 apart. */
  @Test
  void repeatedSummariesArePooledAndCopiesCountOnce() throws IOException {
    assertEquals(read(CSV, "UTF-8"), read(CSV + CSV, "UTF-8"));
    JmhResult pooled =
        read(CSV + CSV.replace("1234.5", "1236.5").replace("4.000000", "6.000000"), "UTF-8").get(0);
    assertEquals(1235.5, pooled.primary().score());
    assertEquals(Math.sqrt((2 * 2 * 3 + 6) / 5.0 / 6), pooled.primary().spread().stderr(), 1e-6);
    assertEquals(5, pooled.score("gc.count"));
  }

  static Stream<String> flawed() {
    return Stream.of(
        "",
        " \n",
        "[]",
        "{}",
        "[1]",
        "null",
        "[{\"benchmark\": \"a\"}]",
        JSON + JSON,
        JSON.replace("us/op", "furlongs"),
        JSON.replace("thrpt", "fast"),
        "[{\"a\":" + "[".repeat(100_000),
        CSV.lines().findFirst().orElseThrow(),
        LOG.substring(0, LOG.indexOf("Benchmark  ")),
        LOG.substring(0, LOG.indexOf("ms/op")),
        LOG.substring(0, LOG.indexOf("idle")),
        LOG.replace("1234,500", "12x4,500"),
        CSV.replace("1234.5", "12x4.5"),
        CSV.replace("1234.5", "-1234.5"),
        CSV.substring(0, CSV.length() - 4),
        CSV.substring(0, CSV.length() - 16));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("flawed")
  void whatIsNoResultIsRefusedByName(String text) {
    assertTrue(
        assertThrows(RefusedFileException.class, () -> read(text, "UTF-8"))
            .getMessage()
            .startsWith(folder.resolve("input") + ":"));
  }

  @Property(tries = 200, seed = "1")
  void jsonThatIsCutAnywhereIsRefused(@ForAll @IntRange(min = 1, max = 400) int length) {
    assertThrows(
        RefusedFileException.class,
        () -> JmhFiles.read(new TextFile(Path.of("cut"), JSON.substring(0, length))));
  }
}
