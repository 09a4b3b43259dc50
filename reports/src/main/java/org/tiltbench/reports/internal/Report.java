package org.tiltbench.reports.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Markdown;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.validation.internal.results.ResultFolder;

/** A report as HTML, Markdown and CSV. */
public final class Report {
  private Report() {}

  /** Writes the files and gives the page's path. */
  public static Path write(List<Source> sources, ResultFolder folder, Consumer<String> notices) {
    Map<String, Function<Source, Table>> tables = new LinkedHashMap<>();
    tables.put("verdicts.csv", source -> Tables.verdicts(source.outcomes()));
    tables.put("estimates.csv", source -> Tables.estimates(source.real()));
    tables.put("benchmarks.csv", source -> Tables.metrics(source.benchmarks()));
    tables.put("figures.csv", source -> Tables.figures(source.figures()));
    tables.forEach(
        (name, table) -> {
          Table all = stacked(sources, table);
          if (!all.rows().isEmpty()) {
            folder.write(name, Format.CSV.render(all), notices);
          }
        });
    folder.write("report.md", markdown(sources), notices);
    return folder.write("index.html", HtmlPage.of(sources), notices);
  }

  private static Table stacked(List<Source> sources, Function<Source, Table> tableOf) {
    List<String> columns = new ArrayList<>(List.of("source"));
    columns.addAll(tableOf.apply(sources.get(0)).columns());
    List<List<Object>> rows = new ArrayList<>();
    for (Source source : sources) {
      tableOf
          .apply(source)
          .rows()
          .forEach(row -> rows.add(Stream.concat(Stream.of(source.name()), row.stream()).toList()));
    }
    return new Table(columns, rows);
  }

  private static String markdown(List<Source> sources) {
    List<String> blocks = new ArrayList<>(List.of("# tiltbench report\n"));
    for (Source source : sources) {
      blocks.add("## " + Markdown.text(source.name()) + "\n");
      blocks.add(
          Markdown.text(Tables.summary(source.outcomes()) + " " + source.origin()).strip() + "\n");
      for (Section section : Section.of(source)) {
        blocks.add("### " + section.title() + "\n");
        blocks.add(section.note() + "\n");
        blocks.add(Markdown.table(section.table(), Section.DIGITS));
      }
    }
    return String.join("\n", blocks);
  }
}
