package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.gate.Change;
import org.tiltbench.reports.internal.gate.Difference;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.GateTables;
import org.tiltbench.reports.internal.jmh.Names;
import org.tiltbench.reports.internal.jmh.Unit;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.costs.Ratio;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.Outcome;

/** The comparison with a baseline. */
final class GateSection {
  private static final int MOST_TABLE_ROWS = 1000;

  private static final int MOST_CHART_ROWS = 30;

  private GateSection() {}

  static Section of(Gate gate) {
    String note =
        String.join(
            " ",
            gate.summary(),
            String.join(" ", gate.warnings()),
            GateTables.omission(gate, MOST_TABLE_ROWS));
    List<Chart> charts =
        Stream.of("score", "cost_work").map(metric -> chart(gate, metric)).toList();
    Table table = GateTables.brief(gate, MOST_TABLE_ROWS);
    return new Section(
        "Comparison with " + gate.base().name(),
        note.strip(),
        table,
        List.of(new Section.Gallery("", charts)));
  }

  private static Chart chart(Gate gate, String metric) {
    List<Difference> all =
        gate.rows().stream()
            .filter(row -> row.metric().equals(metric) && row.ratio().value() > 0)
            .toList();
    List<Difference> shown =
        all.stream()
            .sorted(
                Comparator.comparing(Difference::gated)
                    .reversed()
                    .thenComparing(Difference::change)
                    .thenComparingDouble(row -> -Math.abs(Math.log(row.ratio().value())))
                    .thenComparingInt(row -> row.subject().params().size()))
            .limit(MOST_CHART_ROWS)
            .toList();
    List<Chart.Series> series = new ArrayList<>();
    for (String label :
        Stream.concat(
                Stream.of(Change.values()).map(Change::label), Stream.of(Difference.NOT_GATED))
            .toList()) {
      series.add(
          new Chart.Series(
              label,
              Figure.Style.POINTS,
              IntStream.range(0, shown.size())
                  .filter(i -> shown.get(i).label().equals(label))
                  .mapToObj(i -> mark(i, shown.get(i)))
                  .toList()));
    }
    series.add(
        new Chart.Series(
            "no change",
            Figure.Style.EXACT,
            List.of(Chart.Mark.at(0, 0), Chart.Mark.at(Math.max(0, shown.size() - 1), 0))));
    String caption =
        "Right is worse, for a throughput too. Bars are the gate's intervals."
            + (shown.size() < all.size()
                ? " These are the " + shown.size() + " of " + all.size() + " that changed most."
                : "");
    return new Chart(
            metric.equals("score") ? "Time" : "Work × squared error",
            caption,
            "benchmark",
            "log₁₀ (new cost / base cost)",
            series,
            List.of())
        .ifMeasured()
        .withRows(names(all, shown).stream().map(name -> new Chart.Row("", name)).toList(), false)
        .madeBy(
            Commands.line(
                Stream.concat(
                        Stream.of(
                            "compare",
                            gate.base().path().toString(),
                            gate.fresh().path().toString()),
                        gate.rules().words().stream())
                    .toList()));
  }

  /** With as much of the class and the package, and with the mode, as tells the rows apart. */
  private static List<String> names(List<Difference> all, List<Difference> shown) {
    Names names = new Names(all.stream().map(row -> row.subject().benchmark()), 1);
    List<String> plain = shown.stream().map(row -> name(row, names)).toList();
    return IntStream.range(0, shown.size())
        .mapToObj(
            i ->
                plain.get(i)
                    + (Collections.frequency(plain, plain.get(i)) > 1
                        ? " (" + shown.get(i).subject().mode() + ")"
                        : ""))
        .toList();
  }

  private static String name(Difference row, Names names) {
    Map<String, String> params = row.subject().params();
    return params.containsKey("sampler") && row.subject().benchmark().contains("AccuracyBenchmark")
        ? String.join(
            " / ",
            params.getOrDefault("problem", Outcome.ALL_PROBLEMS),
            params.get("sampler"),
            params.getOrDefault("lambda", "all λ"))
        : (names.of(row.subject().benchmark()) + " " + row.subject().settings()).strip();
  }

  private static Chart.Mark mark(int place, Difference row) {
    Ratio ratio = row.ratio();
    double scale = (Unit.of(row.scores().unit()).inverse() ? -1 : 1) / Math.log(10);
    double[] ends =
        Stream.of(ratio.low(), ratio.high())
            .mapToDouble(
                end -> scale * Math.log(end > 0 && Double.isFinite(end) ? end : ratio.value()))
            .sorted()
            .toArray();
    return new Chart.Mark(place, scale * Math.log(ratio.value()), ends[0], ends[1], false);
  }
}
