package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Names;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.Verdict;

/** What a reader should know before believing a comparison. */
final class Warnings {
  private final List<String> lines = new ArrayList<>();

  private Warnings() {}

  static List<String> of(
      Source base, Source fresh, Matching matching, Rules rules, List<Difference> rows) {
    Warnings warnings = new Warnings();
    base.notices().forEach(notice -> warnings.lines.add("In the base: " + notice));
    fresh.notices().forEach(notice -> warnings.lines.add("In the new result: " + notice));
    if (base.provenance().isPresent() && fresh.provenance().isPresent()) {
      warnings.ofMachines(
          base.provenance().get(), fresh.provenance().get(), !matching.pairs().isEmpty());
    } else {
      matching.pairs().stream()
          .filter(
              pair ->
                  !pair.base().setup().jvm().isEmpty()
                      && !pair.fresh().setup().jvm().isEmpty()
                      && !pair.base().setup().jvm().equals(pair.fresh().setup().jvm()))
          .findFirst()
          .ifPresent(
              pair ->
                  warnings.differ(
                      "JVM", pair.base().setup().jvm(), pair.fresh().setup().jvm(), ""));
    }
    warnings.count(
        matching.pairs(),
        pair ->
            !pair.hasText() && pair.base().subject().threads() != pair.fresh().subject().threads(),
        "benchmarks ran on another number of threads than in the base.");
    warnings.ofRuns(base, fresh, matching.pairs());
    warnings.count(
        rows,
        row -> row.metric().equals(Difference.SCORE) && row.basis().equals(LogError.ITERATIONS),
        "benchmarks have one fork or no raw data, as in CSV, so their intervals fall back on iterations. These err together: use JSON with five forks or more.");
    warnings.count(
        rows,
        row -> row.metric().equals(Difference.SCORE) && row.basis().equals(LogError.OPERATIONS),
        "benchmarks in sample mode have no raw data, so their errors are over operations, and a spread of 10% between JVMs is assumed: use JSON.");
    warnings.count(
        matching.pairs(),
        Matching.Pair::unforked,
        "benchmarks ran with no fork, so their times are shown and not gated.");
    warnings.count(
        rows,
        row -> row.change() == Change.UNCHANGED && row.note().endsWith(Verdict.FAIL.label()),
        "checks fail in both results.");
    warnings.ofRules(rules, rows);
    return warnings.lines;
  }

  private void ofRuns(Source base, Source fresh, List<Matching.Pair> pairs) {
    name(
        base.benchmarks().stream().filter(result -> result.lostForks() > 0),
        "The base has fewer forks than were asked for in %s.");
    name(
        fresh.benchmarks().stream().filter(result -> result.lostForks() > 0),
        "There are fewer forks than were asked for in %s; some may have crashed.");
    name(
        pairs.stream().filter(Warnings::fewerIterations).map(Matching.Pair::fresh),
        "There are fewer iterations than in the base in %s; forks may have crashed.");
    name(
        pairs.stream().filter(Matching.Pair::batchesDiffer).map(Matching.Pair::fresh),
        "The batch size differs in %s. One op is a whole batch, so the scores cannot be compared.");
  }

  /** The only trace of a lost fork in a table. */
  private static boolean fewerIterations(Matching.Pair pair) {
    Metric now = pair.fresh().primary();
    return !now.hasRawData()
        && !pair.fresh().subject().mode().equals("sample")
        && now.iterations().count() < pair.base().primary().iterations().count();
  }

  /** A mistyped pattern, or a request that the files cannot meet, must not pass in silence. */
  private void ofRules(Rules rules, List<Difference> rows) {
    List<String> idle =
        rules.chosen().stream()
            .filter(
                rule ->
                    rows.stream()
                        .noneMatch(row -> rule.selector().matches(row.subject(), row.metric())))
            .map(rule -> "'" + rule.selector() + "'")
            .toList();
    if (!idle.isEmpty()) {
      lines.add("No row matches " + Names.fewOf(idle) + ".");
    }
    count(
        rows,
        row ->
            !row.gated()
                && rules.direction(row.subject(), row.metric()).isPresent()
                && rules.covers(row.subject(), row.metric()),
        "metrics that were asked for cannot be gated; their notes say why.");
  }

  private void name(Stream<JmhResult> affected, String sentence) {
    List<Subject> subjects = affected.map(JmhResult::subject).toList();
    if (!subjects.isEmpty()) {
      lines.add(sentence.replace("%s", Names.few(subjects)));
    }
  }

  private void ofMachines(Provenance base, Provenance fresh, boolean timed) {
    String effect = timed ? " Times may differ for that reason alone." : " No times are compared.";
    differ("JVM", base.jvm(), fresh.jvm(), effect);
    differ("machine", base.machine(), fresh.machine(), effect);
    differ("profile", base.profile(), fresh.profile(), "");
  }

  private void differ(String what, String base, String fresh, String effect) {
    if (!base.equals(fresh)) {
      lines.add(
          "The "
              + what
              + " differs: "
              + brief(base)
              + " in the base, and "
              + brief(fresh)
              + " now."
              + effect);
    }
  }

  private static String brief(String text) {
    return text.length() > 160 ? text.substring(0, 160) + "…" : text;
  }

  private <T> void count(List<T> all, Predicate<T> affected, String rest) {
    long count = all.stream().filter(affected).count();
    if (count > 0) {
      lines.add(count + " " + rest);
    }
  }
}
