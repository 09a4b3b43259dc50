package org.tiltbench.results.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The line that names a table's columns.
 *
 * @param line counted from one
 * @param titles as they are written
 */
record Header(int line, Separator separator, List<String> titles) {
  private static final int MOST_LINES_ABOVE = 1000;
  private static final int LONGEST_LINE = 100_000;

  /** The first line that {@code wanted} accepts, or else the first comment that it accepts. */
  static Optional<Header> find(TextFile file, Predicate<List<String>> wanted) {
    List<String> lines = file.text().lines().limit(MOST_LINES_ABOVE).toList();
    return find(lines, String::strip, wanted)
        .or(() -> find(lines, line -> line.replaceFirst("^\\s*+#++", "").strip(), wanted));
  }

  private static Optional<Header> find(
      List<String> lines, UnaryOperator<String> bare, Predicate<List<String>> wanted) {
    for (int i = 0; i < lines.size() && lines.get(i).length() <= LONGEST_LINE; i++) {
      // A leading tab stands for an empty cell.
      String line =
          lines.get(i).matches("\\t++[^#\\s].*") ? lines.get(i) : bare.apply(lines.get(i));
      for (Separator separator : Separator.values()) {
        Header header = new Header(i + 1, separator, separator.cells(line));
        if (wanted.test(header.names()) && !header.splitsTitles(line)) {
          return Optional.of(header);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether single blanks would cut up titles such as "Score Error (99.9%)". */
  private boolean splitsTitles(String text) {
    return separator == Separator.BLANKS
        && titles.stream().anyMatch(title -> title.startsWith("(") || title.endsWith(":"))
        && Separator.WIDE_BLANKS.cells(text).size() > 1;
  }

  List<String> names() {
    return titles.stream().map(title -> Sheet.trimmed(title).toLowerCase(Locale.ROOT)).toList();
  }
}
