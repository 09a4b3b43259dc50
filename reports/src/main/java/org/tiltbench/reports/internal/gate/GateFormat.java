package org.tiltbench.reports.internal.gate;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.text.Clip;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.JunitXml;
import org.tiltbench.reports.internal.text.Markdown;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.ResultFolder;

/** The forms in which a comparison is written. */
public enum GateFormat {
  TABLE(""),
  CSV("comparison.csv"),
  JSON("comparison.json"),
  MARKDOWN("comparison.md"),
  JUNIT("comparison.xml"),
  BENCHER("bencher.json"),
  GITHUB("github-benchmark.json");

  private static final int MOST_MARKDOWN_ROWS = 150;

  /** GitHub's limit for a comment is 65,536 characters. The rest is left for a bot's own lines. */
  private static final int MOST_MARKDOWN_BYTES = 65_000;

  private static final int LONGEST_MARKDOWN_CELL = 300;

  private final String fileName;

  GateFormat(String fileName) {
    this.fileName = fileName;
  }

  /** Stores every form but the terminal's; with no comparison, it moves an earlier one aside. */
  public static void storeAll(Optional<Gate> gate, ResultFolder folder, Consumer<String> notices) {
    Stream.of(values())
        .filter(format -> format != TABLE)
        .forEach(
            format ->
                gate.ifPresentOrElse(
                    made -> folder.write(format.fileName, format.render(made), notices),
                    () -> folder.retire(format.fileName, notices)));
  }

  public String render(Gate gate) {
    return switch (this) {
      case TABLE -> terminal(gate);
      case CSV -> Format.CSV.render(GateTables.all(gate));
      case JSON -> Format.JSON.render(GateTables.all(gate));
      case MARKDOWN -> markdown(gate);
      case JUNIT -> junit(gate);
      case BENCHER -> Trackers.bencher(gate.fresh(), gate.rules());
      case GITHUB -> Trackers.github(gate.fresh(), gate.rules());
    };
  }

  private static String terminal(Gate gate) {
    Table table = GateTables.brief(gate, Integer.MAX_VALUE);
    String omission = GateTables.omission(gate, Integer.MAX_VALUE);
    return (table.rows().isEmpty() ? "" : Format.TABLE.render(table, 3))
        + (omission.isEmpty() ? "" : omission + "\n");
  }

  private static String markdown(Gate gate) {
    List<String> blocks = new ArrayList<>();
    blocks.add("### " + Markdown.text(gate.fresh().name() + " against " + gate.base().name()));
    blocks.add(Markdown.text(gate.summary()));
    gate.warnings().forEach(warning -> blocks.add("**Warning.** " + Markdown.text(warning)));
    Table table = GateTables.brief(gate, MOST_MARKDOWN_ROWS);
    List<List<Object>> rows = new ArrayList<>();
    int room =
        MOST_MARKDOWN_BYTES
            - bytes(
                String.join("\n\n", blocks) + Markdown.table(new Table(table.columns(), rows), 3));
    for (List<String> row : table.readable(3)) {
      List<String> cells = row.stream().map(cell -> Clip.to(LONGEST_MARKDOWN_CELL, cell)).toList();
      room -= bytes(Markdown.row(cells));
      if (room < 0) {
        break;
      }
      rows.add(List.copyOf(cells));
    }
    blocks.add(rows.isEmpty() ? "" : Markdown.table(new Table(table.columns(), rows), 3).strip());
    blocks.add(GateTables.omission(gate, rows.size()));
    blocks.removeIf(String::isEmpty);
    return String.join("\n\n", blocks) + "\n";
  }

  private static int bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  private static String junit(Gate gate) {
    List<JunitXml.Case> cases = new ArrayList<>();
    for (Difference row : gate.rows()) {
      Subject subject = row.subject();
      String ratio =
          Double.isNaN(row.ratio().value())
              ? ""
              : "ratio "
                  + Table.rounded(row.ratio().value(), 3)
                  + " "
                  + GateTables.interval(row.ratio());
      cases.add(
          new JunitXml.Case(
              subject.benchmark(),
              String.join(" ", subject.settings(), subject.mode(), row.metric()).strip(),
              row.standing(),
              String.join(" ", row.change().label(), ratio, row.note()).strip(),
              0));
    }
    if (cases.stream().noneMatch(each -> each.verdict() == gate.standing())) {
      cases.add(new JunitXml.Case("compare", "overlap", gate.standing(), gate.summary(), 0));
    }
    return JunitXml.ofCases(cases);
  }
}
