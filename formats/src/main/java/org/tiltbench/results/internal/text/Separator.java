package org.tiltbench.results.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What stands between the cells of a table. */
enum Separator {
  COMMA(',', ""),
  SEMICOLON(';', ""),
  TAB('\t', ""),
  BAR('|', ""),
  BLANKS('\t', "[ \\t]++"),
  /** For aligned columns whose titles hold single spaces. */
  WIDE_BLANKS('\t', "[ \\t]{2,}+");

  private final char delimiter;
  private final String gap;

  Separator(char delimiter, String gap) {
    this.delimiter = delimiter;
    this.gap = gap;
  }

  CSVParser parse(String text) throws IOException {
    return CSVParser.parse(
        gap.isEmpty() ? text : tabbed(text),
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setCommentMarker('#')
            .setIgnoreSurroundingSpaces(true)
            .get());
  }

  /** The cells of one line, or none if it is no row under this separator. */
  List<String> cells(String line) {
    try (CSVParser parser = parse(line)) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private String tabbed(String text) {
    Pattern gaps = Pattern.compile("(\"[^\"]*+\")|" + gap);
    return text.lines()
        .map(
            line ->
                gaps.matcher(line.strip()).replaceAll(m -> m.group(1) == null ? "\t" : "$1") + "\n")
        .collect(Collectors.joining());
  }
}
