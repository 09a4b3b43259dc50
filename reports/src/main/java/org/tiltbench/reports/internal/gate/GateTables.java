package org.tiltbench.reports.internal.gate;

import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.jmh.Names;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.costs.Ratio;

/** A comparison as tables. */
public final class GateTables {
  /** With more rows than this, people are shown only those that changed. */
  private static final int MOST_ROWS_IN_FULL = 40;

  private GateTables() {}

  /** Every row, for programs. */
  public static Table all(Gate gate) {
    return new Table(
        List.of(
            "benchmark",
            "params",
            "mode",
            "metric",
            "ratio",
            "verdict",
            "ratio_low",
            "ratio_high",
            "base",
            "new",
            "unit",
            "gate",
            "basis",
            "note"),
        gate.rows().stream()
            .map(
                row ->
                    List.of(
                        row.subject().benchmark(),
                        row.subject().settings(),
                        row.subject().mode(),
                        row.metric(),
                        cell(row.ratio().value()),
                        row.change().label(),
                        cell(row.ratio().low()),
                        cell(row.ratio().high()),
                        cell(row.scores().base()),
                        cell(row.scores().fresh()),
                        row.scores().unit(),
                        row.standing().label(),
                        row.basis(),
                        row.note()))
            .toList());
  }

  /** The rows that people need, the verdict first. */
  public static Table brief(Gate gate, int mostRows) {
    Names names = Names.ofBenchmarks(gate.rows().stream().map(Difference::subject));
    return new Table(
        List.of(
            "verdict",
            "benchmark",
            "params",
            "mode",
            "metric",
            "ratio",
            "interval",
            "base",
            "new",
            "unit",
            "note"),
        notable(gate)
            .limit(mostRows)
            .map(
                row ->
                    List.of(
                        row.label(),
                        names.of(row.subject().benchmark()),
                        row.subject().settings(),
                        row.subject().mode(),
                        row.metric(),
                        cell(row.ratio().value()),
                        interval(row.ratio()),
                        cell(row.scores().base()),
                        cell(row.scores().fresh()),
                        row.scores().unit(),
                        row.gated()
                            ? row.note()
                            : row.note().substring(row.note().indexOf(": ") + 2)))
            .toList());
  }

  /** What {@link #brief} leaves out, if anything. */
  public static String omission(Gate gate, int mostRows) {
    long left = gate.rows().size() - notable(gate).limit(mostRows).count();
    return left == 0 ? "" : left + " more rows are in the CSV form.";
  }

  private static Stream<Difference> notable(Gate gate) {
    return gate.rows().stream()
        .filter(row -> gate.rows().size() <= MOST_ROWS_IN_FULL || row.change() != Change.UNCHANGED);
  }

  public static String interval(Ratio ratio) {
    return Double.isNaN(ratio.low())
        ? ""
        : Table.rounded(ratio.low(), 3) + " to " + Table.rounded(ratio.high(), 3);
  }

  private static Object cell(double value) {
    return Double.isNaN(value) ? Table.BLANK : value;
  }
}
