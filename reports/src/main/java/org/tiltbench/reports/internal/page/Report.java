package org.tiltbench.reports.internal.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.GateFormat;
import org.tiltbench.reports.internal.gate.Rules;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Markdown;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.ResultFolder;

/** A report as HTML, Markdown and CSV. */
public final class Report {
  private Report() {}

  /** Writes the files of one run, and gives the page's path. */
  public static Path write(Source source, ResultFolder folder, Consumer<String> notices) {
    return write(List.of(source), folder, notices, Optional.empty());
  }

  /** Writes the files and gives the page's path. The newest run is compared with the baseline. */
  public static Path write(
      List<Source> given,
      Optional<Source> baseline,
      Rules rules,
      ResultFolder folder,
      Consumer<String> notices) {
    List<Source> sources = oldestFirst(given);
    Optional<Gate> gate =
        baseline.map(base -> Gate.of(base, sources.get(sources.size() - 1), rules));
    return write(sources, folder, notices, gate);
  }

  /** The same for a comparison that is already made. */
  public static Path write(Gate gate, ResultFolder folder, Consumer<String> notices) {
    return write(List.of(gate.fresh()), folder, notices, Optional.of(gate));
  }

  private static Path write(
      List<Source> sources, ResultFolder folder, Consumer<String> notices, Optional<Gate> gate) {
    Map<String, Function<Source, Table>> tables = new LinkedHashMap<>();

    tables.put("verdicts.csv", source -> CheckTables.verdicts(source.outcomes()));
    tables.put("estimates.csv", source -> CheckTables.estimates(source.real()));
    tables.put("benchmarks.csv", source -> BenchTables.metrics(source.benchmarks()));
    tables.put("figures.csv", source -> figures(source.figures()));
    tables.forEach((name, table) -> store(stacked(sources, table), name, folder, notices));
    GateFormat.storeAll(gate, folder, notices);
    Outline outline = Outline.of(sources, gate);
    store(outline.ranking().table(false), "ranking.csv", folder, notices);
    store(outline.ranking().table(true), "tail-ranking.csv", folder, notices);
    store(outline.answers().table(), "answers.csv", folder, notices);
    folder.write("report.md", markdown(outline, gate), notices);
    return folder.write("index.html", HtmlPage.of(outline), notices);
  }

  private static void store(
      Table table, String name, ResultFolder folder, Consumer<String> notices) {
    if (table.rows().isEmpty()) {
      folder.retire(name, notices);
    } else {
      folder.write(name, Format.CSV.render(table), notices);
    }
  }

  /** By their start if all have one, and otherwise as given. */
  private static List<Source> oldestFirst(List<Source> sources) {
    return sources.stream().allMatch(source -> source.provenance().isPresent())
        ? sources.stream()
            .sorted(Comparator.comparing(source -> source.provenance().orElseThrow().started()))
            .toList()
        : sources;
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

  private static String markdown(Outline outline, Optional<Gate> gate) {
    List<String> blocks = new ArrayList<>(List.of("# tiltbench report\n"));
    for (Source source : outline.shown()) {
      blocks.add(
          "**"
              + Markdown.text(source.name()).strip()
              + ".** "
              + Markdown.text(CheckTables.summary(source.outcomes()) + " " + source.origin())
                  .strip()
              + "\n");
    }
    gate.ifPresent(made -> blocks.add(Markdown.text(made.summary()) + "\n"));
    for (Section section :
        Stream.concat(
                Stream.of(
                    new Section(
                        "Answers", "As sample and exact stored them.", outline.answers().table())),
                outline.views().stream()
                    .filter(view -> view.group().equals(Outline.TOPICS))
                    .flatMap(view -> view.sections().stream()))
            .toList()) {
      if (!section.table().rows().isEmpty()) {
        blocks.add("## " + Markdown.text(section.title()) + "\n");
        blocks.add(Markdown.text(section.note()) + "\n");
        blocks.add(Markdown.table(section.table(), Section.DIGITS));
      }
    }
    return String.join("\n", blocks);
  }

  /** Every point of the papers' figures. */
  private static Table figures(List<Figure> figures) {
    List<List<Object>> rows = new ArrayList<>();
    for (Figure figure : figures) {
      for (Figure.Curve curve : figure.curves()) {
        curve
            .points()
            .forEach(
                p ->
                    rows.add(
                        List.of(
                            figure.paper(),
                            figure.title(),
                            curve.name(),
                            p.x(),
                            p.y(),
                            p.stderr(),
                            !p.flagged())));
      }
    }
    return new Table(List.of("paper", "figure", "curve", "x", "y", "stderr", "reliable"), rows);
  }
}
