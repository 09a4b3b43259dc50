package org.tiltbench.reports.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.tiltbench.results.internal.stored.JsonFiles;

/** How a table is printed. */
public enum Format {
  TABLE,
  CSV,
  JSON;

  private static final int DIGITS = 10;

  /** A longer cell pushes its own row aside, and not all the others. */
  private static final int WIDEST_COLUMN = 120;

  public String render(Table table) {
    return render(table, DIGITS);
  }

  /** Only {@link #TABLE} rounds its numbers. */
  public String render(Table table, int digits) {
    return switch (this) {
      case TABLE -> aligned(table, digits);
      case CSV -> csv(table);
      case JSON -> json(table);
    };
  }

  private static String aligned(Table table, int digits) {
    List<List<String>> lines = new ArrayList<>(List.of(table.columns()));
    lines.addAll(table.readable(digits));
    int[] widths = new int[table.columns().size()];
    Arrays.setAll(
        widths,
        i ->
            lines.stream()
                .mapToInt(line -> Math.min(WIDEST_COLUMN, line.get(i).length()))
                .max()
                .orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder padded = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        padded
            .append(line.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - line.get(i).length()) + 2));
      }
      text.append(padded.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String csv(Table table) {
    return Stream.concat(Stream.of(table.columns()), table.rows().stream())
        .map(row -> CSVFormat.RFC4180.format(row.stream().map(Format::csvCell).toArray()) + "\n")
        .collect(Collectors.joining());
  }

  /** An apostrophe keeps a spreadsheet from taking text for a formula. */
  private static String csvCell(Object cell) {
    if (cell instanceof Double number) {
      return Table.exact(number);
    }
    String text = Table.oneLine(cell.toString());
    return (cell instanceof String && text.matches("(?s)\\s*[-=+@].*") ? "'" : "") + text;
  }

  private static String json(Table table) {
    List<Map<String, @Nullable Object>> objects = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      for (int i = 0; i < row.size(); i++) {
        object.put(table.columns().get(i), row.get(i).equals(Table.BLANK) ? null : row.get(i));
      }
      objects.add(object);
    }
    return JsonFiles.text(objects);
  }
}
