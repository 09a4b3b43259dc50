package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate and the report on the kinds of JMH file that other projects have. */
class OtherProjectsTest {
  private static final Path FILES = Path.of("src/test/resources/jmh");

  @TempDir Path folder;

  private static String file(String name) {
    return FILES.resolve(name).toString();
  }

  /** One word stands for its base and its new file. */
  private static String command(String files) {
    String[] names =
        files.contains(" ")
            ? files.split(" ", -1)
            : new String[] {files.replace(".", "-base."), files.replace(".", "-new.")};
    return "compare " + file(names[0]) + " " + file(names[1]);
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tail.json     |                                | 0 | not gated Kettle.sip sample p1.00 2.48 2100 5200
          tail.json     | --percentiles 50,100           | 3 | inconclusive Kettle.sip sample p1.00 1.64
          tail.json     | --percentiles p0.50            | 0 | passes: 2 unchanged. One row is shown
          auxt.json     |                                | 0 | not gated Cache.lookup thrpt misses 0.125
          auxt.json     | --direction misses=lower       | 0 | improvement Cache.lookup thrpt misses
          auxt.json     | --direction misses=higher      | 1 | regression Cache.lookup thrpt misses
          perfnorm.json |                                | 1 | regression B.cache thrpt instructions 3
          perfnorm.json | --exclude instructions         | 0 | left out by a pattern
          perfnorm.json | --include :score               | 0 | passes: 1 unchanged.
          perfnorm.json | --threshold instructions=250%  | 0 | passes: 2 unchanged.
          perfnorm.json | --exclude instrucshuns         | 1 | No row matches 'instrucshuns'
          perfnorm.json | --include Nothing              | 3 | The patterns leave nothing to compare
          noraw.json    |                                | 1 | regression B.op avgt score 3
          noise.csv     |                                | 0 | is assumed: use JSON
          p99.csv       |                                | 0 | not gated Kettle.sip sample p0.99 10 9 90 us/op only JSON
          p99.csv       | --percentiles 99               | 0 | asked for cannot be gated
          batch.json    |                                | 3 | The batch size differs in demo.B.op
          two.json      |                                | 3 | too large: run more forks
          crash-base.json partial-new.json |             | 3 | inconclusive Kettle.pour avgt score
          crash.json    |                                | 1 | missing Kettle.pour
          crash.json    | --allow-missing                | 0 | allowed to be missing
          crash.json    | --exclude pour                 | 0 | not gated Kettle.pour
          crash.json    | --help                         | 0 | JMH leaves a crashed benchmark out
          churn.json    |                                | 0 | passes: 2 unchanged. One row is shown
          pkg.json      |                                | 1 | xml.Codec.read
          args.json     |                                | 1 | regression Kettle.boil jvmArgs=-XX:+UseZGC avgt
          args.json     | --exclude [variant=*ZGC]       | 0 | unchanged Kettle.boil jvmArgs=-XX:+UseG1GC avgt
          dup.json dup.json   |                          | 0 | Repeated runs are pooled for demo.Kettle.boil cups=1
          blank.json blank.csv |                         | 0 | passes: 2 unchanged.
          nofork.json   |                                | 0 | not gated Kettle.boil avgt score 1.99
          alloc.json    |                                | 1 | 4e-4 24 B/op
          table.txt crash-new.json |                     | 0 | passes: 1 unchanged.
          modules modules |                              | 0 | passes: 2 unchanged.
          thousands.csv thousands.csv |                  | 0 | 1 0.994 to 1.01 2350000 2350000
          two.json      | --direction misses             | 2 | PATTERN=lower
          two.json      | --percentiles 75               | 2 | JMH records 0, 50
          two.json      | --exclude a[b                  | 2 | needs a pattern
          """)
  void theGateIsRight(String files, String options, int code, String said) {
    Invocation run = Invocation.of(command(files) + (options == null ? "" : " " + options));
    assertEquals(code, run.code(), run::toString);
    assertTrue((run.out() + run.err()).replaceAll("\\s+", " ").contains(said), run::toString);
  }

  @Test
  void programsKeepTheReleasedVerdictOfAnUngatedRow() throws IOException {
    CSVRecord churn = Invocation.csv(command("churn.json")).get(2);
    assertEquals(List.of("inconclusive", "pass"), List.of(churn.get("verdict"), churn.get("gate")));
  }

  @Test
  void rulesComeFromAFileAndTheCommandLineWins() throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("rules"),
            "# Noisy on shared runners\r\n\r\n--threshold '*.boil=10%'\r\nThreshold\tKettle = 150% # for now\r\n",
            StandardCharsets.UTF_16);
    String args = command("args.json");
    assertEquals(0, Invocation.of(args, "--rules", rules.toString()).code());
    assertEquals(
        1, Invocation.of(args, "--rules", rules.toString(), "--threshold", "boil=50%").code());
    Files.writeString(rules, "include Kettle\nexclud boil\n");
    Invocation run = Invocation.of(args, "--rules", rules.toString());
    assertEquals(2, run.code());
    assertTrue(
        run.err().contains("rules:2: unknown rule 'exclud'; did you mean 'exclude'?"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "pkg.json, json.Codec.read, xml.Codec.read",
    "classes.json, FastCodec.read, SafeCodec.read"
  })
  void chartsTellBenchmarksApart(String files, String first, String second) throws IOException {
    Invocation.of(command(files), "--out", folder.toString());
    String page = Files.readString(folder.resolve("index.html"));
    for (String name : List.of(first, second)) {
      assertTrue(
          page.contains('"' + name + '"')
              && page.contains("<p class=\"subject\">" + name.replace(".read", "") + "</p>"),
          name);
    }
  }

  @Test
  void aVariantFindsItsMatchWhenItsTwinIsGone() throws IOException {
    ObjectMapper json = new ObjectMapper();
    Path alone = folder.resolve("alone.json");
    json.writeValue(
        alone.toFile(), List.of(json.readTree(FILES.resolve("args-new.json").toFile()).get(1)));
    Invocation run = Invocation.of("compare", file("args-base.json"), alone.toString());
    assertTrue(run.err().contains("1 regression, 1 missing."), run.err());
  }

  @Test
  void aReportPoolsRepeatsAndSaysSo() throws IOException {
    Invocation run = Invocation.of("report", file("dup.json"), "--out", folder.toString());
    assertTrue(run.code() == 0 && run.err().contains("pooled"), run::toString);
    assertTrue(Files.readString(folder.resolve("benchmarks.csv")).contains(",score,100.317"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"blank.json", "blank.csv", "long.json"})
  void bencherGetsEveryBenchmarkUnderANameThatFits(String name) throws IOException {
    Invocation run = Invocation.of(command(name + " " + name) + " --format bencher");
    List<Integer> lengths =
        new ObjectMapper()
            .readTree(run.out()).properties().stream()
                .map(each -> each.getKey().getBytes(StandardCharsets.UTF_8).length)
                .toList();
    assertEquals(2, lengths.size());
    assertTrue(lengths.stream().allMatch(length -> length <= 1024));
  }

  @Test
  void aFolderIsReadAtAnyDepthBesideLogsCopiesAndOurOwnOutput() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("a/build/results"));
    for (String name : List.of("modules/modA.json", "modules/modB.json", "table.txt")) {
      Files.copy(FILES.resolve(name), deep.resolve(FILES.resolve(name).getFileName()));
    }
    Files.copy(FILES.resolve("modules/modA.json"), folder.resolve("copy.json"));
    Files.writeString(deep.resolve("package.json"), "{}");
    String[] sides = {
      file("modules"), folder.toString(), "--out", folder.resolve("out").toString()
    };
    for (Invocation run :
        Stream.generate(() -> Invocation.of("compare", sides)).limit(2).toList()) {
      assertTrue(
          run.err().contains("passes: 2 unchanged.") && run.err().contains("Copies"), run.err());
      assertFalse(run.err().contains("pooled"));
    }
    Files.writeString(
        deep.resolve("cut.json"), Files.readString(deep.resolve("modA.json")).substring(0, 400));
    Invocation run = Invocation.of("compare", sides);
    assertTrue(run.code() == 2 && run.err().contains("cut.json"), run::toString);
  }
}
