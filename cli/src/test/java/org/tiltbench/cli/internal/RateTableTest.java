package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class RateTableTest {
  private static final String CLEAN =
      "from,to,rate,q\nvide,pleïne,0.8,1\npleïne,vide,0.2,-1\nvide,pleïne,0.3,0\npleïne,vide,0.7,0\n";

  @TempDir Path folder;

  private String file(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("my k=2, table.csv"), text, charset).toString();
  }

  private double psi(String text, Charset charset, String more) throws IOException {
    return Invocation.number(
        Invocation.csv("exact --lambda 0.5" + more, file(text, charset)).get(0), "psi");
  }

  static Stream<Arguments> asPeopleSaveIt() {
    return Stream.of(
        Arguments.of(CLEAN, StandardCharsets.UTF_8),
        Arguments.of(CLEAN.replace(',', ';').replace('.', ','), Charset.forName("windows-1252")),
        Arguments.of(CLEAN.replace(',', '\t').replace("\n", "\r\n"), StandardCharsets.UTF_16),
        Arguments.of(
            "\uFEFFA quantum dot\n\n"
                + CLEAN.replace(",", "    ").replace("0.8", "8.0D-1")
                + "# end\n",
            StandardCharsets.UTF_8),
        Arguments.of(
            "Q,Rate,TO,From\n0,0.7,a,b\n1,0.8,b,a\n\n0,0.3,b,a\n-1,0.2,a,b\n5,0,a,b",
            StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void aTableGivesTheEigenvalueOfItsMatrix(String text, Charset charset) throws IOException {
    assertEquals(
        -1 + Math.sqrt(0.01 + (0.8 * Math.exp(0.5) + 0.3) * (0.2 * Math.exp(-0.5) + 0.7)),
        psi(text, charset, ""),
        1e-12);
  }

  @Test
  void aStateMayCountItsTimeAndTheClockMayBeDiscrete() throws IOException {
    assertEquals(
        -0.75 + Math.sqrt(1.0625),
        psi("from,to,rate,dwell\na,b,1,1\nb,a,1,\n", StandardCharsets.UTF_8, ""),
        1e-12);
    double coin = Math.log(0.7 + 0.3 * Math.exp(0.5));
    assertEquals(
        coin, psi("from,to,probability,q\na,a,0.3,1\n", StandardCharsets.UTF_8, ""), 1e-12);
    assertEquals(
        coin,
        psi("from,to,rate,q\na,a,0.3,1\n", StandardCharsets.UTF_8, " -p clock=discrete"),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      from,to,rate,q/a,b,1,1/b,a,-2,0                 | :3: rate must not be negative
      from,to,rate,q/a,b,,1/b,a,2,0                   | :2: rate is missing
      from,to,rate,q/a,b,1,/b,a,2,0                   | :2: q is missing
      from,to,rate,q/a,b,NaN,1/b,a,2,0                | :2: rate must be finite
      from,to,rate,q/a,b,1,1/b,a,2,0/c,a,1,0          | :4: the chain is reducible: the state 'c' cannot be reached
      from,to,rate,q/a,b,1,1/b,c,2,0/c,b,1,0          | 'a' cannot be reached from 'b'
      from,to,rate,q/a,b,0,1                          | :2: no transition
      from,to,probability,q/a,a,0.6,1/a,a,0.6,0       | :3: the probabilities out of 'a' sum to 1.2
      from,to,rate,dwell/a,a,1,1/a,a,1,2              | :3: the state 'a' already has
      from,to,rate/a,a,1                              | :1: found no header
      ""                                              | :1: the file is empty
      """)
  void aBadTableIsRefusedWithItsLine(String text, String cause) throws IOException {
    Invocation run =
        Invocation.of(
            "exact --lambda 1", file(text.replace('/', '\n') + "\n", StandardCharsets.UTF_8));
    assertEquals(2, run.code());
    assertTrue(run.err().contains("table.csv") && run.err().contains(cause), run.err());
  }

  @Test
  void tooManyStatesAreRefused() throws IOException {
    String rows =
        IntStream.range(0, 100_001)
            .mapToObj(i -> "a" + i + ",b" + i + ",1,1\n")
            .collect(Collectors.joining());
    assertTrue(
        Invocation.of("exact --lambda 1", file("from,to,rate,q\n" + rows, StandardCharsets.UTF_8))
            .err()
            .contains(":100002: more than the limit"));
  }

  @Test
  void aTableIsValidatedWithItsSymmetryAndBenchmarked() throws IOException {
    String table = file(CLEAN, StandardCharsets.UTF_8);
    String out = folder.resolve("out").toString();
    List<CSVRecord> checks =
        Invocation.csv("validate --sampler guided-cloning", "--problem", table, "--out", out);
    assertEquals(
        List.of("exact", "symmetry", "error-bars"),
        checks.stream().map(row -> row.get("check")).toList());
    assertFalse(
        Invocation.csv(
                "bench --sampler biased --lambda 0.3 --forks 1 --work 1e4 --trials 2",
                "--problem",
                table,
                "--out",
                out)
            .isEmpty());
  }

  /** Paths that are steered to their end have no true weight halfway. */
  @Test
  void theLimitOverAGivenDurationIsUnbiased() throws IOException {
    String question = " ../examples/quantum-dot.csv --lambda -2.4";
    assertEquals(
        Invocation.number(Invocation.csv("exact" + question).get(0), "psi"),
        Invocation.number(
            Invocation.csv("sample" + question + " --sampler biased -s duration=4.6 --work 2e6")
                .get(0),
            "psi"),
        0.01);
  }
}
