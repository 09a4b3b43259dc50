package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tiltbench.cli.internal.output.Inputs;
import org.tiltbench.results.internal.stored.Interruption;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.validation.internal.run.Journal;

class ResumeTest {
  private static final String VALIDATE =
      "validate --sampler direct,biased --format csv --problem "
          + System.getProperty("problems", "coin,ssep-1");
  private static final String SAMPLE =
      "sample sep-bulk --lambda 0.1,0.3 --sampler cloning --work 1e5";

  @TempDir Path folder;

  private Invocation run(String words, String out) {
    return Invocation.of(words, "--out", folder.resolve(out).toString());
  }

  private List<String> numbers(String out) throws IOException {
    return Files.readAllLines(folder.resolve(out).resolve("validation.json")).stream()
        .filter(line -> !line.matches(" *\"(cpu_seconds|started)\".*"))
        .toList();
  }

  /**
   * {@code -Dkills=20 -Dproblems=ssep-3,sep-bulk,heat-2} tries more. Each kill comes a random time
   * after the journal has grown, so that it falls amid the work.
   */
  @Test
  @Tag("slow")
  void aRunThatIsKilledEndsAsAnUnbrokenOne() throws IOException, InterruptedException {
    Invocation whole = run(VALIDATE, "whole");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Tiltbench.class.getName()));
    command.addAll(List.of((VALIDATE + " --resume --out").split(" ", -1)));
    command.add(folder.resolve("broken").toString());
    File trials = folder.resolve("broken/.journal/validate/trials.log").toFile();
    Random random = new Random(1);
    int kills = Integer.getInteger("kills", 2);
    for (int kill = 0; kill < kills; kill++) {
      long before = trials.length();
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      while (process.isAlive() && trials.length() == before) {
        Thread.sleep(5);
      }
      Thread.sleep(random.nextInt(300));
      System.out.println(
          "Kill "
              + (kill + 1)
              + (process.isAlive() ? " fell amid the run" : " came after its end"));
      process.destroyForcibly().waitFor();
    }
    assertEquals(whole.out(), run(VALIDATE + " --resume", "broken").out());
    assertEquals(numbers("whole"), numbers("broken"));
  }

  @Test
  void onlyWhatIsMissingOrDamagedIsDoneAgain() throws IOException {
    List<CSVRecord> whole = Invocation.csv(SAMPLE, "--out", folder.toString());
    Path log = folder.resolve(".journal/sample/trials.log");
    String text = Files.readString(log);
    Files.writeString(
        log, text.substring(0, text.length() * 3 / 5).replaceFirst("\"value\":0", "\"value\":9"));
    Files.delete(log.resolveSibling("finished"));
    assertTrue(run(SAMPLE, "").err().contains("add --resume"));

    List<CSVRecord> resumed =
        Invocation.csv(SAMPLE + " --resume --threads 3", "--out", folder.toString());
    assertEquals(
        whole.stream().map(row -> row.get("psi")).toList(),
        resumed.stream().map(row -> row.get("psi")).toList());
    // Each trial is there once, beside the damaged line and the cut one.
    assertEquals(text.strip().lines().count() + 2, Files.readString(log).strip().lines().count());
  }

  @Test
  void aFinishedBenchmarkIsNotMeasuredAgain() throws IOException {
    String bench =
        "bench --problem coin --sampler direct --lambda 0.3 --forks 0 --trials 3 --resume";
    assertEquals(0, run(bench, "").code());
    String first = Files.readString(folder.resolve("jmh.json"));
    Files.delete(folder.resolve("jmh.json"));
    assertEquals(0, run(bench, "").code());
    assertEquals(first, Files.readString(folder.resolve("jmh.json")));
  }

  @Test
  void otherSettingsAndAChangedTableAreRefused() throws IOException {
    Path table = Files.writeString(folder.resolve("table.csv"), "from,to,rate,q\na,a,1,1\n");
    String words = "sample --lambda 0.1 --sampler direct --work 1e4 --resume --out";
    assertEquals(0, Invocation.of(words, folder.toString(), table.toString()).code());
    assertTrue(
        Invocation.of(words, folder.toString(), table.toString(), "--seed=2")
            .err()
            .contains("--seed was 1"));
    Files.writeString(table, "from,to,rate,q\na,a,2,1\n");
    Invocation changed = Invocation.of(words, folder.toString(), table.toString());
    assertTrue(changed.code() == 2 && changed.err().contains("the content of"), changed.err());
  }

  @Test
  void twoRunsCannotShareAFolder() {
    try (ResultFolder.Claim claim = ResultFolder.create(folder).claim()) {
      Invocation second = Invocation.of(SAMPLE, "--out", claim.folder().path().toString());
      assertTrue(second.code() == 2 && second.err().contains("another run"), second.err());
    }
    assertEquals(0, run(SAMPLE, "").code());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskLeavesEarlierResultsWhole() throws IOException {
    assertEquals(0, run(SAMPLE, "").code());
    String earlier = Files.readString(folder.resolve("sample.json"));
    Files.createSymbolicLink(folder.resolve(".sample.json.partial"), Path.of("/dev/full"));
    Invocation full = run(SAMPLE + " --seed 2", "");
    assertTrue(full.code() == 3 && full.err().contains("cannot write"), full.err());
    assertEquals(earlier, Files.readString(folder.resolve("sample.json")));
    assertEquals(0, run(SAMPLE + " --seed 2 --resume", "").code());
  }

  @Test
  void benchmarksInAnotherOrderKeepTheirOwnResults() throws IOException {
    String bench =
        "bench --problem coin --lambda 0.3 --forks 0 --trials 3 --work 1e4 --resume --sampler ";
    assertEquals(0, run(bench + "direct,biased", "").code());
    Path results = folder.resolve(".journal/bench/results.log");
    List<String> stored = Files.readAllLines(results);
    Files.writeString(results, String.join("\n", stored.subList(0, stored.size() - 1)));
    assertEquals(
        List.of("biased", "direct"),
        Invocation.csv(bench + "biased,direct", "--out", folder.toString()).stream()
            .filter(row -> row.get("metric").equals("score"))
            .map(row -> row.get("params").replaceAll(".*sampler=(\\w+).*", "$1"))
            .toList());
    assertEquals(stored.size(), Files.readAllLines(results).size());
  }

  @Test
  void timesOfTwoMachinesAreNotPooled() {
    String bench =
        "bench --problem coin --sampler direct --lambda 0.3 --forks 0 --trials 3 --work 1e4 --resume";
    assertEquals(0, run(bench, "").code());
    String system = System.setProperty("os.arch", "another");
    try {
      Invocation moved = run(bench, "");
      assertTrue(moved.code() == 2 && moved.err().contains("were timed with"), moved.err());
    } finally {
      System.setProperty("os.arch", system);
    }
  }

  @Test
  void nothingIsStoredOnceAnInputHasChanged() throws IOException {
    Path jar = Files.writeString(folder.resolve("some.jar"), "one");
    Journal guarded =
        new Inputs(List.of(jar))
            .guarding(
                new Journal() {
                  @Override
                  public <T> T once(String key, Class<T> type, Supplier<T> work) {
                    return work.get();
                  }
                });
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertEquals("kept", guarded.once("touched", String.class, () -> "kept"));
    Files.writeString(jar, "two");
    assertThrows(Interruption.class, () -> guarded.once("changed", String.class, () -> "lost"));
  }

  @Test
  void anUnfinishedRunIsReportedWithAWarningAndMakesNoBaseline() throws IOException {
    String stored = folder.resolve("run").toString();
    assertEquals(0, run("validate --problem fermions --sampler direct", "run").code());
    Files.delete(Path.of(stored, ".journal/validate/finished"));
    Invocation report = Invocation.of("report", stored, "--out", folder.resolve("page").toString());
    assertTrue(report.code() == 0 && report.err().contains("unfinished validate"), report.err());
    assertEquals(
        2, Invocation.of("baseline", stored, "--out", folder.resolve("base").toString()).code());
  }
}
