package org.tiltbench.reports.internal.text;

import java.util.List;
import java.util.stream.Collectors;

/** Markdown in which every name stays text. */
public final class Markdown {
  private Markdown() {}

  public static String text(String raw) {
    return Table.oneLine(raw).replaceAll("[\\\\`*_\\[\\]<>|~&#!@$]|:(?=//)|(?<=www)\\.", "\\\\$0");
  }

  public static String table(Table table, int digits) {
    StringBuilder markdown = new StringBuilder(row(table.columns()));
    markdown.append("|---".repeat(table.columns().size())).append("|\n");
    table.readable(digits).forEach(cells -> markdown.append(row(cells)));
    return markdown.toString();
  }

  public static String row(List<String> cells) {
    return cells.stream().map(Markdown::text).collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
