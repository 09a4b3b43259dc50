package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.text.TextFile;

/**
 * Results that format version 1 stored. They must open whole in every later build, so never write
 * them again.
 */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "validation.json, ValidationResult",
    "bench.json, BenchResult",
    "figures.json, FigureResult",
    "baseline.json, Baseline",
    "sample.json, SampleResult",
    "sweep.json, SweepResult",
    "exact.json, ExactResult"
  })
  void everyFieldIsRead(String name, String type) throws ClassNotFoundException {
    TextFile file = TextFile.read(STORED.resolve(name));
    Object result =
        JsonFiles.versioned(file, Class.forName(JsonFiles.class.getPackageName() + "." + type));
    assertEquals(
        JsonFiles.tree(file), JsonFiles.tree(new TextFile(file.path(), JsonFiles.text(result))));
  }

  @Test
  void theyAreReportedAndGated() throws IOException {
    assertEquals(0, Invocation.of("report", STORED.toString(), "--out", folder.toString()).code());
    assertTrue(Files.readString(folder.resolve("ranking.csv")).contains("ssep-3,0.5,"));
    assertEquals(
        0,
        Invocation.of("compare", STORED.resolve("baseline.json").toString(), STORED.toString())
            .code());
  }

  @Test
  void aNewerVersionIsRefused() throws IOException {
    Files.writeString(
        folder.resolve("validation.json"),
        Files.readString(STORED.resolve("validation.json"))
            .replace("\"format_version\" : 1", "\"format_version\" : 99"));
    Invocation run = Invocation.of("report", folder.toString(), "--out", folder.toString());
    assertTrue(
        run.code() == 2 && run.err().contains("format version 99 needs a newer tiltbench"),
        run.err());
  }

  @Test
  void aFileKeptUnderAnotherNameOpens() throws IOException {
    Path kept = Files.copy(STORED.resolve("validation.json"), folder.resolve("validation.json.1"));
    assertEquals(
        0,
        Invocation.of("report", kept.toString(), "--out", folder.resolve("page").toString())
            .code());
    assertTrue(Files.readString(folder.resolve("page/verdicts.csv")).contains(",pass,"));
  }

  @Test
  void aReportLeavesNoEarlierComparisonInPlace() throws IOException {
    String stored = STORED.toString();
    Invocation.of("compare", stored + "/baseline.json", stored, "--out", folder.toString());
    String json = Files.readString(folder.resolve("comparison.json"));
    assertTrue(json.contains("\"ratio\" : null") && !json.contains("\"ratio\" : \"\""), json);
    assertEquals(0, Invocation.of("report", stored, "--out", folder.toString()).code());
    assertTrue(Files.notExists(folder.resolve("comparison.json")));
    assertEquals(json, Files.readString(folder.resolve("comparison.json.1")));
  }
}
