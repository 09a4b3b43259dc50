package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code exact} on tables as other people have them. Right values come from separate programs and
 * closed forms.
 */
class TableAnswersTest {
  private static final String FILES = "src/test/resources/people/";

  @TempDir Path folder;

  private String file(String rows) throws IOException {
    return Files.writeString(
            Files.createTempFile(folder, "table", ".csv"), rows.replace('~', '\n') + "\n")
        .toString();
  }

  private static double value(String words) throws IOException {
    return Double.parseDouble(Invocation.csv("exact " + words).get(0).get(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dot.csv --rate-function -1,0,0.5,1         | Infinity    | 0    |
      dot.csv --rate-function 0,-1               | 1           | 1e-14 |
      kinesin.csv --tail 60 --time 1             | -4.71115    | 5e-6 | is an estimate
      dot.csv --tail 200 --time 10               | -959.828408 | 5e-7 | is an estimate
      dwell-typo.csv --lambda 1                  | 0.884652    | 5e-7 | 'dwel' is not read; did you mean 'dwell'
      thirds.csv --lambda -20                    | -13.81      | 5e-3 | -p normalise=true
      thirds.csv --lambda -20 -p normalise=true  | -20         | 1e-12 |
      sixths.csv --lambda 0 -p normalise=true    | 0           | 0    |
      """)
  void theAnswerIsRightAndSaysWhatToKnow(
      String words, double right, double digits, String warning) {
    Invocation run = Invocation.of("exact " + FILES + words + " --format csv");
    assertEquals(0, run.code(), run::toString);
    assertEquals(
        right, Double.parseDouble(run.out().lines().toList().get(1).split(",", -1)[1]), digits);
    assertTrue(warning == null ? run.err().isEmpty() : run.err().contains(warning), run.err());
  }

  @Test
  void aSumOverOneIsRefusedWithItsRemedy() throws IOException {
    Invocation run = Invocation.of("exact --lambda 1 " + FILES + "sixths.csv");
    assertTrue(run.code() == 2 && run.err().contains("-p normalise=true"), run::toString);
    double fractions =
        value(
            "--lambda 1 "
                + file("from,to,probability,q~a,a,1/6,0~a,b,⅙,1~a,c,2 / 3,0~b,a,100%,0~c,a,1,0"));
    assertEquals(
        (1.0 / 6 + Math.sqrt(1.0 / 36 + 4 * (Math.E / 6 + 2.0 / 3))) / 2,
        Math.exp(fractions),
        1e-13);
    assertEquals(fractions, value("--lambda 1 -p normalise=true " + FILES + "sixths.csv"), 1e-4);
  }

  @Test
  void aStayThatIsMeantGetsNoWarningUnlessItIsScaledAway() throws IOException {
    String table = file("from,to,probability,q~a,b,0.3,1~a,a,0.6,0~b,a,0.99,0");
    assertEquals("", Invocation.of("exact --lambda 1 " + table).err());
    assertTrue(
        Invocation.of("exact --lambda 1 -p normalise=true " + table)
            .err()
            .contains("more than rounding"));
  }

  @Test
  void aPointWithNoAnswerLeavesTheOthersTheirs() throws IOException {
    String table = file("from,to,rate,q~a,a,1,10");
    Invocation run = Invocation.of("exact --format csv --lambda 0,99,-99 " + table);
    assertEquals(3, run.code());
    assertTrue(
        run.out().contains("\n0,0,0\n99,,\n-99,-1,") && run.err().contains("at lambda = 99: "),
        run::toString);
    assertEquals(2, Invocation.of("exact --lambda 98,99 " + table).code());
  }

  @Test
  void aDwellOnTheDiscreteClockNeedsNoBin() throws IOException {
    String table = file("from,to,probability,dwell~a,b,0.5,0.3~b,a,0.5,0");
    assertEquals(Math.log(5.0 / 16), value("--tail 0.6 --time 4 " + table), 1e-11);
  }

  @Test
  void theStationaryLawIsListedByName() throws IOException {
    CSVRecord full = Invocation.csv("exact --stationary " + FILES + "dot.csv").get(1);
    assertEquals("f", full.get("state"));
    assertEquals(2.0 / 3, Invocation.number(full, "probability"), 1e-14);
  }

  /** The driven chain has ψ(λ + μ) − ψ(λ) for its own ψ(μ). */
  @ParameterizedTest
  @ValueSource(strings = {"rate", "probability"})
  void theDoobTransformReadsBackAsATable(String column) throws IOException {
    String table =
        file(
            "q,from,to,dwell,"
                + column
                + "~1,=A1,#2,0.5,0.3~-2,#2,\"x, y\",,0.6~0,\"x, y\",=A1,-1,0.2~0.5,#2,#2,,0.1~0,#2,=A1,,0.1");
    String written = Invocation.of("exact --doob 0.7 --format csv " + table).out();
    assertTrue(written.contains("'=A1") && !written.matches("(?s).*[\n,]=.*"), written);
    String driven = file(written);
    assertEquals(
        value("--lambda -0.4 " + table) - value("--lambda 0.7 " + table),
        value("--lambda -1.1 " + driven),
        1e-12);
    Invocation names = Invocation.of("exact --stationary --format json " + driven);
    assertTrue(
        names.err().isEmpty() && names.out().contains("\"=A1\"") && names.out().contains("\"#2\""),
        names::toString);
  }
}
