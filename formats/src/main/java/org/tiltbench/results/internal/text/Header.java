package org.tiltbench.results.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The line that names a table's columns.
 *
 * @param line counted from one; the line above the rows if nothing names them
 * @param titles as they are written
 */
record Header(int line, Separator separator, List<String> titles) {
  private static final int MOST_LINES_ABOVE = 1000;
  private static final int LONGEST_LINE = 100_000;

  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?i)[-+−]?(?:inf(?:inity)?|nan|[.,]?[0-9]++(?:[.,][0-9]++|\\.)?(?:[ed][-+−]?[0-9]++)?)(?: ?[(±/%].*+)?");

  /** With no names to go by, a comma may be a decimal one, so it is tried last. */
  private static final List<Separator> AMONG_NUMBERS =
      List.of(Separator.SEMICOLON, Separator.TAB, Separator.BAR, Separator.BLANKS, Separator.COMMA);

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

  /** What stands above the first row that has numbers in these columns. */
  static Optional<Header> aboveNumbers(TextFile file, List<Integer> columns) {
    List<String> lines = file.text().lines().limit(MOST_LINES_ABOVE).toList();
    for (int i = 0; i < lines.size() && lines.get(i).length() <= LONGEST_LINE; i++) {
      for (Separator separator : AMONG_NUMBERS) {
        List<String> cells = separator.cells(lines.get(i));
        if (columns.stream().allMatch(column -> isNumeric(cells, column))) {
          return Optional.of(above(lines.subList(0, i), separator, cells.size()));
        }
      }
    }
    return Optional.empty();
  }

  private static Header above(List<String> lines, Separator separator, int width) {
    int line = lines.size();
    for (; line > 0; line--) {
      String text = lines.get(line - 1);
      List<String> cells = separator.cells(text);
      // A row with only some of its numbers is a damaged row, and must not be skipped as a title.
      boolean damaged =
          Sheet.SPREADSHEET_ERROR.matcher(text).find()
              || isNumeric(cells, 0)
              || (cells.size() == width
                  && IntStream.range(0, width).anyMatch(column -> isNumeric(cells, column)));
      if (!damaged && !text.matches("[-\\s|:,;]*+")) {
        break;
      }
    }
    List<String> titles =
        line == 0 ? List.of() : separator.cells(lines.get(line - 1).replaceFirst("^\\s*+#++", ""));
    return new Header(
        line,
        separator,
        titles.size() == width
            ? titles
            : IntStream.rangeClosed(1, width).mapToObj(Sheet::untitled).toList());
  }

  private static boolean isNumeric(List<String> cells, int column) {
    return column < cells.size() && NUMERIC.matcher(Sheet.trimmed(cells.get(column))).matches();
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
