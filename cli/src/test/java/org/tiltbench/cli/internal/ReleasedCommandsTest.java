package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.tiltbench.validation.internal.outside.CommandTemplate;

/**
 * The commands of release 0.1.0's manual, cut down to seconds. Each row of the fixture holds the
 * exit code and the columns that the release gave. Columns are found by name, so others may come
 * between them.
 */
class ReleasedCommandsTest {
  @ParameterizedTest(name = "{2}")
  @CsvFileSource(resources = "/release-0.1.0/commands.txt", delimiter = '|', quoteCharacter = '~')
  @Tag("slow")
  void keepsItsExitCodeAndColumns(int code, String columns, String command, @TempDir Path folder) {
    List<String> words =
        CommandTemplate.parse(command).words().stream()
            .map(
                word ->
                    word.replace("OUT", folder.resolve("out").toString())
                        .replace("FILES", "src/test/resources"))
            .toList();
    Invocation run =
        Invocation.of(words.get(0), words.subList(1, words.size()).toArray(String[]::new));
    assertEquals(code, run.code(), run::toString);
    if (columns != null) {
      String header = run.out().lines().findFirst().orElseThrow();
      List<String> released = List.of(columns.split(",", -1));
      assertEquals(released, Stream.of(header.split(",", -1)).filter(released::contains).toList());
    }
  }
}
