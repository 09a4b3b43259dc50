package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.cli.internal.options.Fractions;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ResultFolder;

class CompareTest {
  private static final String BENCH =
      "bench --problem sep-boundary --sampler cloning -s dynamics=plain --lambda 0.1,0.3 --forks 0 --work 1e5 --trials 200";

  @TempDir Path folder;

  private String bench(String name, String more) {
    String out = folder.resolve(name).toString();
    assertEquals(0, Invocation.of(BENCH + more, "--out", out).code());
    return out;
  }

  @Test
  void aBaselinePassesAnotherSeedAndStopsANoisierSampler() throws IOException {
    String kept = folder.resolve("kept").toString();
    assertEquals(0, Invocation.of("baseline", bench("base", ""), "--out", kept).code());
    List<CSVRecord> rows = Invocation.csv("compare", kept, bench("again", " --seed 2"));
    assertEquals(
        Collections.nCopies(3, "unchanged"), rows.stream().map(row -> row.get("verdict")).toList());

    // No option changes a sampler's variance and keeps its name, so the baseline's costs are
    // lowered.
    Baseline baseline = new ResultFolder(Path.of(kept)).baseline().orElseThrow();
    List<Baseline.Efficiency> lower =
        baseline.costs().stream()
            .map(
                c ->
                    new Baseline.Efficiency(
                        c.problem(),
                        c.sampler(),
                        c.lambda(),
                        c.work(),
                        c.trials(),
                        c.mean() / 4,
                        c.relativeVariance()))
            .toList();
    Path better =
        Files.writeString(
            folder.resolve("better.json"),
            JsonFiles.text(new Baseline(1, Provenance.UNKNOWN, List.of(), lower)));
    Invocation worse =
        Invocation.of(
            "compare",
            better.toString(),
            folder.resolve("again").toString(),
            "--out",
            folder.resolve("out").toString());
    assertEquals(1, worse.code());
    assertTrue(
        worse.err().contains("The machine differs") && worse.err().contains("3 regression"),
        worse.err());
    assertTrue(Files.readString(folder.resolve("out/comparison.xml")).contains("failures=\"3\""));
  }

  @Test
  void aFolderWhoseBenchmarksAreGoneIsAnError() throws IOException {
    String out = bench("base", "");
    Files.delete(Path.of(out, "jmh.json"));
    Invocation run = Invocation.of("compare", out, out);
    assertEquals(2, run.code());
    assertTrue(run.err().contains("jmh.json"));
  }

  @ParameterizedTest
  @CsvSource({"5%, 0.05", "5, 0.05", "0.05, 0.05", "0.5%, 0.005", "150, 1.5"})
  void aThresholdIsAPercentageOrAFraction(String typed, double fraction) {
    assertEquals(fraction, Fractions.of("--threshold", typed), 1e-15);
  }
}
