package org.tiltbench.results.internal.stored;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.results.internal.text.RefusedFileException;

class ResultFolderTest {
  private static final ValidationResult RESULT =
      new ValidationResult(
          JsonFiles.FORMAT_VERSION,
          Provenance.now(Long.MAX_VALUE, "quick"),
          List.of(
              new Outcome(
                  "coin",
                  "direct",
                  "",
                  Quantity.PSI,
                  Double.POSITIVE_INFINITY,
                  32,
                  1L << 40,
                  0.1,
                  List.of(
                      new Outcome.Point(
                          0.1,
                          -1e-300,
                          Double.NEGATIVE_INFINITY,
                          1 / 3.0,
                          Map.of("runs", "3"),
                          Map.of("ess", 2.5),
                          Map.of("f_i", List.of(0.5)))),
                  List.of(
                      new Check(
                          "exact",
                          Verdict.INCONCLUSIVE,
                          "ψ",
                          List.of(new Comparison(0, Double.NaN, -1, 1, 0, 2)))))),
          List.of(new ExactCurve("coin", Quantity.LOG_P, List.of(1.0), List.of(-2.0))));

  @TempDir Path path;

  private ResultFolder holding(String text) {
    ResultFolder folder = ResultFolder.create(path);
    folder.write(ResultFolder.VALIDATION, text, notice -> {});
    return folder;
  }

  @Test
  void aResultComesBackWhole() {
    assertEquals(RESULT, holding(JsonFiles.text(RESULT)).validation().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format_version" : 1 | "format_version" : 2 | needs a newer
          "format_version" : 1 | "version" : 1        | no format_version
          "replicas" : 32      | "replicas" : 1.5     | damaged
          "replicas" : 32      | "other" : 32         | replicas
          "fault" : ""         | "fault" : null       | fault
          "inconclusive"       | "fine"               | fine
          "outcomes" : [       | "outcomes" :         | not valid JSON
          """)
  void aDamagedFileIsRefusedByName(String original, String damaged, String cause) {
    ResultFolder folder = holding(JsonFiles.text(RESULT).replace(original, damaged));
    String message = assertThrows(RefusedFileException.class, folder::validation).getMessage();
    assertTrue(message.contains(ResultFolder.VALIDATION) && message.contains(cause), message);
  }

  @Test
  void anEarlierResultIsKeptAndAnnounced() throws IOException {
    List<String> notices = new ArrayList<>();
    holding("first").write(ResultFolder.VALIDATION, "second", notices::add);
    assertEquals("first", Files.readString(path.resolve("validation.json.1")));
    assertEquals("second", Files.readString(path.resolve("validation.json")));
    assertEquals(1, notices.size());
  }
}
