package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The chance of an event from the command line. The right values come from separate programs, or
 * from closed forms.
 */
class EventTest {
  private static final String JACKSON = "../examples/jackson.prism";
  private static final String BEFORE_EMPTY = "P=? [ !\"empty\" U \"full\" ]";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static double logP(List<CSVRecord> rows) {
    return Invocation.number(rows.get(0), "log_p");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      futile.prism          | P=? [ F<=100 b<=25 ]       | 1.73815312237e-07
      production.prism      | P=? [ F<=100 x>=80 ]       | 2.98596081168e-07
      jackson.prism -p n=25 | P=? [ !"empty" U "full" ] | 4.04299554778e-15
      jackson.prism -p n=50 | P=? [ !"empty" U "full" ] | 3.801224848e-31
      """)
  void exactGivesKnownChances(String model, String property, double expected) throws IOException {
    assertEquals(
        Math.log(expected),
        logP(Invocation.csv("exact ../examples/" + model, "--property", property)),
        1e-9);
  }

  @Test
  @Tag("slow")
  void withNoSamplerNamedARareEventIsAnsweredAndConfirmed() throws IOException {
    CSVRecord row =
        Invocation.csv("sample " + JACKSON + " -p n=25", "--property", BEFORE_EMPTY).get(0);
    assertEquals(Math.log(4.04299554778e-15), Invocation.number(row, "log_p"), 0.05);
    assertEquals(
        List.of("\"full\" before \"empty\"", "true"),
        List.of(row.get("event"), row.get("reliable")));
  }

  @Test
  void splittingTakesTheUsersLevel() throws IOException {
    CSVRecord row =
        Invocation.csv(
                "sample tandem-queue -p n=8 --sampler splitting --work 2e7 --level min(first,n)+second")
            .get(0);
    assertEquals(
        logP(Invocation.csv("exact tandem-queue -p n=8")),
        Invocation.number(row, "log_p"),
        5 * Invocation.number(row, "stderr"));
    assertFalse(row.isMapped("cells"));
  }

  @Test
  void aTableMayHaveDeadEndsAndNoQ() throws IOException {
    String table =
        file(
            "fork.csv",
            "from,to,rate\nup,\"half, worn\",2\nup,retired,1\n\"half, worn\",down,1\n\"half, worn\",up,3\n");
    assertEquals(
        Math.log(1.0 / 3),
        logP(Invocation.csv("exact " + table + " --start up --reach down")),
        1e-12);
    assertEquals(
        Math.log(-Math.expm1(-1.5)),
        logP(
            Invocation.csv(
                "exact " + table + " --start up --time 0.5", "--reach", "half, worn, retired")),
        1e-12);
    assertEquals(
        Math.log(1.0 / 3),
        logP(
            Invocation.csv(
                "sample " + table + " --start up --reach down --sampler direct --work 1e6")),
        0.05);
    assertTrue(Invocation.of("exact " + table + " --reach down").err().contains("give --start"));
    assertEquals(2, Invocation.of("exact " + table + " --lambda 1").code());
  }

  /** A quarter of the time it is already full, and otherwise it fills at the rate 1. */
  @Test
  void anIrreducibleTableBeginsInItsStationaryLaw() throws IOException {
    String question =
        file("dot.csv", "from,to,rate,q\nempty,full,1,1\nfull,empty,3,0\n")
            + " --reach full --time 0.2";
    double expected = Math.log(1 - 0.75 * Math.exp(-0.2));
    assertEquals(expected, logP(Invocation.csv("exact " + question)), 1e-12);
    for (String sampler : List.of("direct", "splitting", "cross-entropy")) {
      assertEquals(
          expected,
          logP(Invocation.csv("sample " + question + " --work 2e6 --sampler " + sampler)),
          0.03);
    }
  }

  @Test
  void aPropertiesFileGivesARowForEachThatFits() throws IOException {
    String properties =
        file(
            "queues.props",
            "const double T;\nconst int k;\n\"ever\": "
                + BEFORE_EMPTY
                + ";\n\"soon\": P=? [ F<=T \"full\" ];\n\"steady\": S=? [ \"full\" ];\n\"open\": P=? [ F first=k ];\n");
    String command = "exact " + JACKSON + " -p n=5 -p T=20 --properties " + properties;
    List<CSVRecord> rows = Invocation.csv(command);
    assertEquals(
        List.of("\"full\" before \"empty\"", "\"full\" within 20"),
        rows.stream().map(row -> row.get("event")).toList());
    assertEquals(
        logP(Invocation.csv("exact " + JACKSON + " -p n=5 --reach full --time 20")),
        Invocation.number(rows.get(1), "log_p"));
    String said = Invocation.of(command).err();
    assertTrue(said.contains("skipped steady") && said.contains("-p k=VALUE"), said);
  }

  @Test
  void anEventThatWasNeverSeenIsBoundedAndFlagged() throws IOException {
    CSVRecord row = Invocation.csv("sample tandem-queue --sampler direct --work 1e6").get(0);
    assertEquals(Invocation.number(row, "log_p_upper_bound"), Invocation.number(row, "log_p"));
    assertTrue(Invocation.number(row, "log_p") > -15 && row.get("reliable").equals("false"));
  }

  @Test
  void anOutsideSamplerIsChecked() throws IOException {
    double exact = logP(Invocation.csv("exact tandem-queue"));
    String check = "check tandem-queue --out " + folder.resolve("out") + " ";
    assertEquals(
        0,
        Invocation.of(check + file("right.csv", "log_p,stderr\n" + (exact + 0.001) + ",0.00100\n"))
            .code());
    Invocation wrong =
        Invocation.of(
            check + file("wrong.csv", "log_p,stderr\n" + exact / Math.log(10) + ",0.00100\n"));
    assertTrue(wrong.code() == 1 && wrong.out().contains("log10"), wrong::toString);
  }

  @Test
  void aStoredSweepResumesAndIsReported() throws IOException {
    String sample =
        "sample tandem-queue -p n=4,6 --sampler splitting --work 2e6 --out "
            + folder.resolve("runs");
    List<CSVRecord> first = Invocation.csv(sample);
    assertEquals(
        first.get(1).get("cpu_seconds"),
        Invocation.csv(sample + " --resume").get(1).get("cpu_seconds"));
    Invocation.csv("exact tandem-queue -p n=4,6 --out " + folder.resolve("exact"));
    Invocation report =
        Invocation.of(
            "report "
                + folder.resolve("runs")
                + " "
                + folder.resolve("exact")
                + " --out "
                + folder.resolve("page"));
    assertTrue(
        Files.readString(Path.of(report.out().strip())).contains("P(event) against n"),
        report::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      exact sep-bulk --reach x                                  | needs a rate table
      exact tandem-queue --lambda 1                             | no other quantity
      exact ../examples/futile.prism --avoid a=0                | go with --reach
      exact ../examples/futile.prism --reach c=0                | unknown name 'c'
      exact ../examples/east.lattice --reach site(12)=1         | from 0 to 11
      exact ../examples/motor.csv --property P=?[F(x)]          | lists of states
      sample tandem-queue --sampler cloning                     | use splitting
      sample east --lambda 1 --sampler splitting                | give --reach
      sample tandem-queue --sampler splitting -s paths=1        | paths
      """)
  void badInputSaysWhy(String command, String cause) {
    Invocation run = Invocation.of(command);
    assertTrue(run.code() == 2 && run.err().contains(cause), run::toString);
  }
}
