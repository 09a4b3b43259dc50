package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.Verdict;

/** What a reader should know before believing a comparison. */
final class Warnings {
  private final List<String> lines = new ArrayList<>();

  private Warnings() {}

  static List<String> of(Source base, Source fresh, Matching matching, List<Difference> rows) {
    Warnings warnings = new Warnings();
    if (base.provenance().isPresent() && fresh.provenance().isPresent()) {
      warnings.ofMachines(
          base.provenance().get(), fresh.provenance().get(), !matching.pairs().isEmpty());
    } else {
      matching.pairs().stream()
          .filter(
              pair ->
                  !pair.base().jvm().isEmpty()
                      && !pair.fresh().jvm().isEmpty()
                      && !pair.base().jvm().equals(pair.fresh().jvm()))
          .findFirst()
          .ifPresent(pair -> warnings.differ("JVM", pair.base().jvm(), pair.fresh().jvm(), ""));
    }
    warnings.count(
        matching.pairs(),
        pair -> pair.base().subject().threads() != pair.fresh().subject().threads(),
        "benchmarks ran on another number of threads than in the base.");
    warnings.count(
        fresh.benchmarks(),
        result ->
            !result.primary().forks().isEmpty() && result.primary().forks().size() < result.forks(),
        "benchmarks have fewer forks than were asked for; some may have crashed.");
    warnings.count(
        rows,
        row -> row.metric().equals(Difference.SCORE) && row.basis().equals(LogError.ITERATIONS),
        "benchmarks have one fork or come from CSV, so their intervals fall back on iterations. These err together: use JSON with five forks or more.");
    warnings.count(
        rows,
        row -> row.basis().equals(LogError.SHARED),
        "benchmarks ran with no fork, so their times are shown and not gated.");
    warnings.count(
        rows,
        row -> row.change() == Change.UNCHANGED && row.note().endsWith(Verdict.FAIL.label()),
        "checks fail in both results.");
    return warnings.lines;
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
