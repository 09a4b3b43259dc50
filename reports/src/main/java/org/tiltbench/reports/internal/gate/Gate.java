package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.results.internal.stored.BenchResult;
import org.tiltbench.results.internal.stored.Verdict;

/** A new result judged against a base. The rows that matter most come first. */
public record Gate(
    Source base, Source fresh, Rules rules, List<Difference> rows, List<String> warnings) {
  public static Gate of(Source base, Source fresh, Rules rules) {
    boolean timed = base.baseline().isEmpty() && fresh.baseline().isEmpty();
    Matching matching =
        timed ? Matching.of(base.planned(), fresh.planned()) : Matching.of(List.of(), List.of());
    boolean paired = !base.pairing().isEmpty() && base.pairing().equals(fresh.pairing());
    Baseline before = Baselines.of(base);
    Baseline after = Baselines.of(fresh);
    List<Pending> pending = new ArrayList<>(VerdictGate.compare(before, after, rules));
    Stream.of(
            TimingGate.compare(matching, paired, rules),
            EfficiencyGate.compare(before, after, timed, rules))
        .flatMap(List::stream)
        .forEach(row -> pending.add(row.under(rules)));
    List<Difference> rows = new ArrayList<>(Pending.settle(pending));
    addCrashes(fresh, rows);
    rows.sort(
        Comparator.comparing(Difference::standing)
            .thenComparing(Difference::gated)
            .reversed()
            .thenComparing(Difference::change));
    return new Gate(base, fresh, rules, rows, Warnings.of(base, fresh, matching, rules, rows));
  }

  /** No option waives a crash. */
  private static void addCrashes(Source fresh, List<Difference> rows) {
    for (BenchResult.Crash crash : fresh.crashes()) {
      Subject subject = new Subject(crash.benchmark(), crash.params(), crash.mode(), 1);
      Subject bare = subject.without("seed", "work");
      rows.removeIf(
          row ->
              row.change() == Change.MISSING && row.subject().without("seed", "work").equals(bare));
      rows.add(
          Difference.of(
              subject,
              Difference.SCORE,
              Change.MISSING,
              Verdict.FAIL,
              "crashed: " + crash.cause()));
    }
  }

  /** Two results with nothing in common never pass, nor do patterns that leave nothing. */
  public Verdict standing() {
    Verdict worst = Verdict.worst(rows.stream().map(Difference::standing));
    return worst == Verdict.PASS && nothingCompared() ? Verdict.INCONCLUSIVE : worst;
  }

  private boolean nothingCompared() {
    return rows.stream()
        .noneMatch(row -> row.compared() && rules.covers(row.subject(), row.metric()));
  }

  /** In one sentence. */
  public String outcome() {
    Map<Change, Long> counts =
        rows.stream()
            .filter(Difference::gated)
            .collect(
                Collectors.groupingBy(Difference::change, TreeMap::new, Collectors.counting()));

    String outcome =
        standing() == Verdict.PASS
            ? "passes"
            : standing() == Verdict.FAIL ? "fails" : "cannot decide";
    return "The gate "
        + outcome
        + (counts.isEmpty()
            ? ": nothing is gated."
            : counts.entrySet().stream()
                .map(each -> each.getValue() + " " + each.getKey().label())
                .collect(Collectors.joining(", ", ": ", ".")));
  }

  /** The outcome and how sure it is, in a few sentences. */
  public String summary() {
    long shown = rows.stream().filter(row -> !row.gated()).count();
    return outcome()
        + (shown == 0
            ? ""
            : shown == 1
                ? " One row is shown and not gated."
                : " " + shown + " rows are shown and not gated.")
        + (!nothingCompared()
            ? ""
            : rows.stream().anyMatch(Difference::compared)
                ? " The patterns leave nothing to compare."
                : " The results have nothing in common.")
        + String.format(
            Locale.ROOT,
            " The threshold is %s%%%s, and all intervals hold together at %.0f%%.",
            Table.rounded(100 * rules.threshold(), 4),
            rules.has(Rule.Kind.THRESHOLD) ? " where no pattern sets another" : "",
            100 * (1 - Rules.FAMILY_ERROR))
        + sensitivity();
  }

  private String sensitivity() {
    double[] widths =
        rows.stream()
            .filter(row -> row.metric().equals(Difference.SCORE) && row.gated())
            .mapToDouble(
                row ->
                    Math.max(
                        row.ratio().high() / row.ratio().value(),
                        1 + rules.thresholdOf(row.subject(), row.metric()).size()))
            .filter(width -> width > 0)
            .sorted()
            .toArray();
    if (widths.length == 0) {
      return "";
    }
    DoubleFunction<String> shown = width -> Table.rounded(width, 3) + "×";
    return " A slowdown shows from "
        + shown.apply(widths[widths.length / 2])
        + " in the median benchmark, and from "
        + shown.apply(widths[widths.length - 1])
        + " in the noisiest.";
  }
}
