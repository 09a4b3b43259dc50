package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.exact.ExactAnswer;

class AnswerTableTest {
  private static final Path ROOT = Path.of("..");
  private static final Path FILE = ROOT.resolve("answers/answers.csv");
  private static final List<AnswerTable.Row> ROWS = AnswerTable.read(FILE);

  /** One row for each question and method, but for the long chains, which take seconds each. */
  static Stream<AnswerTable.Row> sample() {
    Set<String> kinds = new HashSet<>();
    return ROWS.stream()
        .filter(
            row ->
                !row.outside()
                    && !row.cell("method").equals("DMRG")
                    && kinds.add(row.cell("question") + row.cell("method")));
  }

  @ParameterizedTest
  @MethodSource("sample")
  void theProductGivesTheStoredAnswer(AnswerTable.Row row) {
    ExactAnswer answer = row.computed(ROOT);
    assertEquals(row.number("value"), answer.value(), row.number("error") + answer.error());
    assertEquals(row.cell("certified"), Boolean.toString(answer.certified()));
  }

  @Test
  @Tag("slow")
  void alsoOnALongChain() {
    theProductGivesTheStoredAnswer(
        ROWS.stream().filter(row -> row.cell("method").equals("DMRG")).findFirst().orElseThrow());
  }

  @Test
  void everyPublishedValueIsReproducedAndCredited() {
    List<AnswerTable.Row> published =
        ROWS.stream().filter(row -> !row.cell("published").isEmpty()).toList();
    assertTrue(published.size() > 10);
    for (AnswerTable.Row row : published) {
      assertEquals(row.number("published"), row.number("value"), 1e-8, row::toString);
      assertTrue(row.cell("source").matches(".*(arXiv|doi):.*"), row::toString);
    }
  }

  @Test
  void renewingCorrectsAnAnswerAndKeepsARowWhoseModelIsMissing(@TempDir Path folder)
      throws IOException {
    List<String> lines = Files.readAllLines(FILE);
    String outside = lines.get(lines.size() - 1);
    Path file =
        Files.write(
            folder.resolve("answers.csv"),
            List.of(lines.get(0), "coin,p=0.5,log_p,3,3,,,7,1,false,binomial law,,", outside));
    AnswerTable.renew(file, ROOT, Optional.empty(), line -> {});
    assertEquals(Math.log(0.125), AnswerTable.read(file).get(0).number("value"), 1e-14);
    assertEquals(outside, Files.readAllLines(file).get(2));
  }

  @Test
  void aRowWithNoAnswerLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
    List<String> lines = List.of(Files.readAllLines(FILE).get(0), "coin,p=2,psi,1,,,,7,1,false,,,");
    Path file = Files.write(folder.resolve("answers.csv"), lines);
    assertThrows(
        BadInputException.class, () -> AnswerTable.renew(file, ROOT, Optional.empty(), line -> {}));
    assertEquals(lines, Files.readAllLines(file));
  }
}
