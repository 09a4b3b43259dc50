package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiltbench.validation.internal.outside.CommandTemplate;

/** The commands and the links of the manual. */
class ManualTest {
  private static final Path ROOT = Path.of("..");

  /**
   * These take minutes or need more than this module, so they are only parsed here. The scripts
   * under .ci run their like.
   */
  private static final Pattern LONG =
      Pattern.compile(
          "(suite|baseline|bench|compare|report|figures|check)\\b.*|.*(--spark|--classpath|--profile).*");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static Stream<String> commands() throws IOException {
    List<String> commands = new ArrayList<>();
    for (Path page : pages()) {
      // Its steps build on each other, so .ci/tutorial runs them.
      if (page.endsWith("tutorial.md")) {
        continue;
      }
      Files.readString(page)
          .replace("\\\n", " ")
          .lines()
          .filter(line -> line.startsWith("./tiltbench "))
          .forEach(
              line ->
                  commands.add(line.substring(line.indexOf(' ') + 1).replaceFirst(" +#.*", "")));
    }
    return commands.stream().distinct();
  }

  @ParameterizedTest
  @MethodSource("commands")
  @Tag("slow")
  void everyCommandWorks(String command, @TempDir Path folder) {
    List<String> words =
        new ArrayList<>(
            CommandTemplate.parse(command.replace("examples/", "../examples/")).words());
    if (LONG.matcher(command).matches()) {
      assertEquals(
          List.of(),
          Tiltbench.commandLine(new Tiltbench())
              .parseArgs(words.toArray(String[]::new))
              .unmatched());
      return;
    }
    words.replaceAll(word -> word.equals("mine") ? folder.toString() : word);
    if (command.startsWith("validate")) {
      words.addAll(List.of("--out", folder.toString()));
    }
    // The default work takes up to a minute. With less, an estimate may be flagged.
    boolean cut = command.startsWith("sample") && !command.matches(".*--(work|rel-error).*");
    if (cut) {
      words.addAll(List.of("--work", "2e6"));
    }
    Invocation run =
        Invocation.of(words.get(0), words.subList(1, words.size()).toArray(String[]::new));
    assertTrue(
        run.code() == 0 && !run.out().isBlank() && (cut || !run.err().contains("Unreliable")),
        run::toString);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      Matcher link =
          Pattern.compile("]\\(([\\w./-]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(
            Files.exists(target)
                && (link.group(2) == null || anchors(target).contains(link.group(2))),
            page + ": " + link.group());
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-'))
        .toList();
  }
}
