package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Lattice files and PRISM files from the command line. The right values come from separate
 * programs.
 */
class RuleFileTest {
  @TempDir Path folder;

  private static double value(String command) throws IOException {
    return Double.parseDouble(Invocation.csv(command).get(0).get(1));
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          east.lattice --lambda -0.1       | -0.04242699535
          east.lattice --lambda 0.2        | 0.3650877248189
          contact.lattice --lambda -0.1    | -0.1093292509907
          south-east.lattice --lambda -0.01 | -0.06420943375276
          futile.prism --lambda -1         | -0.06255481527854
          futile.prism --lambda 1          | 0.1263966639756
          """)
  void exactGivesKnownValues(String question, double expected) throws IOException {
    assertEquals(expected, value("exact ../examples/" + question), 1e-10 * Math.abs(expected));
  }

  @Test
  void theExclusionProcessIsTheBuiltInOne() throws IOException {
    for (String question : List.of(" --lambda -1", " --lambda 0.3", " -p sites=5 --lambda 2")) {
      assertEquals(
          value("exact sep-boundary" + question),
          value("exact ../examples/exclusion.lattice" + question),
          1e-12);
    }
  }

  @Test
  void cumulantsAgreeAmongTheSeriesTheDifferencesAndTheSamples() throws IOException {
    List<CSVRecord> series = Invocation.csv("exact ../examples/exclusion.lattice --cumulants 4");
    List<CSVRecord> differences = Invocation.csv("exact sep-boundary --cumulants 4");
    List<CSVRecord> sampled =
        Invocation.csv("sample ../examples/exclusion.lattice --cumulants 2 --work 3e7");
    for (int i = 0; i < 4; i++) {
      double cumulant = Invocation.number(series.get(i), "cumulant");
      assertEquals(
          cumulant,
          Invocation.number(differences.get(i), "cumulant"),
          Math.min(1e-5, Invocation.number(differences.get(i), "error_bound")));
      if (i < 2) {
        assertEquals(
            cumulant,
            Invocation.number(sampled.get(i), "cumulant"),
            Math.min(0.1 * cumulant, 5 * Invocation.number(sampled.get(i), "stderr")));
        assertEquals("true", sampled.get(i).get("reliable"));
      }
    }
  }

  /** From the empty dot, whose only way out at first has the rate 1. */
  @Test
  void aTableStartsWhereItIsTold() throws IOException {
    String table = file("dot.csv", "from,to,rate,q\nall empty,full,1,1\nfull,all empty,3,0\n");
    assertEquals(
        -2,
        Invocation.number(
            Invocation.csv(
                    "exact " + table + " --distribution --range 0:0 --time 2",
                    "--start",
                    "all empty")
                .get(0),
            "log_p"),
        1e-10);
    String question = table + " --lambda 1 --time 1 --start full";
    for (String sampler : List.of("direct", "biased", "cloning", "guided-cloning", "tps")) {
      CSVRecord row =
          Invocation.csv("sample " + question + " --work 1e6 --sampler " + sampler).get(0);
      assertEquals(
          value("exact " + question),
          Invocation.number(row, "psi"),
          Math.min(0.03, 5 * Invocation.number(row, "stderr")),
          sampler);
    }
  }

  @Test
  void aDeadEndIsNamedAndWhatIsWellDefinedIsAnswered() throws IOException {
    String model =
        file(
            "decay.prism",
            "ctmc module m on : bool init true; [a] on -> 2 : true; [] on -> 1 : (on' = false); endmodule rewards [a] true : 1; endrewards");
    assertTrue(
        Invocation.of("exact " + model + " --lambda 1")
            .err()
            .contains("the state (on=false) is a dead end"));
    assertEquals(2 * Math.expm1(1) - 1, value("exact " + model + " --lambda 1"), 1e-13);
    assertEquals(0, value("exact " + model + " --lambda 0.1"), 1e-13);
    assertEquals(2, Invocation.of("exact " + model + " --tail 1").code());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ctmc | 1 : (x' = x + 1)               | bad.prism:2:1: this command takes x to 3, outside its range [0..2], in the state (x=2)
          ctmc | 0.5 - x : (x' = 1)             | has the rate -0.5 in the state (x=1)
          dtmc | 0.5 : (x' = 1) + 0.4 : true    | has probabilities that sum to 0.9
          """)
  void theReferenceAndTheSimulatorRefuseAlike(String kind, String update, String expected)
      throws IOException {
    String model =
        file(
            "bad.prism",
            kind
                + " module m x : [0..2];\n[] true -> "
                + update
                + "; endmodule rewards true : x; endrewards");
    for (String command : List.of("exact ", "sample --sampler direct ")) {
      Invocation run = Invocation.of(command + model + " --lambda 1");
      assertTrue(run.code() == 2 && run.err().contains(expected), run::toString);
    }
  }

  @Test
  void anEndlessModelIsRefusedByExactAndSampled() throws IOException {
    String model =
        file(
            "walk.prism",
            "ctmc module m x : int; [up] true -> 2 : (x' = x + 1); endmodule rewards [up] true : 1; endrewards");
    assertTrue(Invocation.of("exact " + model + " --lambda 1").err().contains("use 'sample'"));
    assertEquals(
        2 * Math.expm1(1),
        value("sample " + model + " --lambda 1 --time 5 --sampler biased --work 1e5"),
        1e-9);
  }

  @Test
  void aFileReadsTheSameHoweverItIsSaved() throws IOException {
    for (String name : List.of("contact.lattice", "retries.pm")) {
      Path saved = folder.resolve(name.toUpperCase(Locale.ROOT));
      Files.writeString(
          saved,
          Files.readString(Path.of("../examples", name)).replace("\n", "\r\n").replace(' ', '\t'),
          StandardCharsets.UTF_16);
      assertEquals(
          value("exact ../examples/" + name + " --lambda 0.1"),
          value("exact " + saved + " --lambda 0.1"));
    }
  }

  @Test
  void aLearnedBiasLooksAheadToTheEndOfItsPaths() throws IOException {
    String question = "../examples/contact.lattice -p sites=8 --lambda -0.5 --time 6";
    CSVRecord row = Invocation.csv("sample " + question + " --sampler biased --work 2e7").get(0);
    assertEquals(
        value("exact " + question),
        Invocation.number(row, "psi"),
        Math.min(0.01, 5 * Invocation.number(row, "stderr")));
    assertTrue(Invocation.number(row, "ess_fraction") > 0.7, row::toString);
  }

  /** The weight lies in paths that fill the lattice, which no natural path does in this time. */
  @Test
  @Tag("slow")
  void aLearnedBiasFindsAPhaseThatItsFirstPathsNeverEnter() throws IOException {
    String question = "../examples/east.lattice --lambda 0.17 --time 60";
    CSVRecord row = Invocation.csv("sample " + question + " --sampler biased --work 2e7").get(0);
    assertEquals(
        value("exact " + question),
        Invocation.number(row, "psi"),
        Math.min(0.005, 5 * Invocation.number(row, "stderr")));
  }

  @Test
  void aLearnedBiasGivesTheLimitOnTheDiscreteClock() throws IOException {
    String question = "../examples/retries.pm --lambda -1";
    CSVRecord row = Invocation.csv("sample " + question + " --sampler biased --work 3e6").get(0);
    assertEquals(value("exact " + question), Invocation.number(row, "psi"), 1e-9);
    assertTrue(Invocation.number(row, "stderr") > 1e-9, "an unmet state may differ");
  }

  @Test
  @Tag("slow")
  void aLimitThatNoReplicaCanReachIsSaidToBeUnchecked() {
    Invocation run =
        Invocation.of(
            "validate --problem ../examples/futile.prism --sampler direct --out",
            folder.toString());
    assertTrue(
        run.code() == 0 && run.err().contains("the long-time limit is not checked"), run::toString);
  }

  @Test
  void aTiltTooStrongToLearnLeavesThePlainOne() throws IOException {
    String model =
        file(
            "large.prism",
            "ctmc module m x : int init 1000; [go] x > 997 -> 1 : (x' = x - 1); endmodule rewards [go] true : x; endrewards");
    assertEquals(
        Math.log(-Math.expm1(-1)),
        value("sample " + model + " --tail 500 --time 1 --sampler biased --work 2e6"),
        0.05);
  }
}
