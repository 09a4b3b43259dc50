package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Change;
import org.tiltbench.reports.internal.gate.Difference;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Names;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.text.Clip;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Verdict;

/**
 * One line of the first screen's verdict.
 *
 * @param view the title of the view that has the details, or empty
 */
record Headline(String text, boolean good, String view) {
  private static final int MOST_NAMED = 3;

  /** Is anything wrong, and what changed? */
  static List<Headline> of(List<Source> shown, Optional<Gate> gate) {
    List<Headline> headlines = new ArrayList<>();
    List<Outcome> outcomes = shown.stream().flatMap(source -> source.outcomes().stream()).toList();
    List<String> unsound =
        outcomes.stream()
            .filter(outcome -> outcome.standing() != Verdict.PASS)
            .sorted(Comparator.comparing(Outcome::standing).reversed())
            .map(
                outcome ->
                    outcome.planted()
                        ? "the fault " + outcome.fault()
                        : outcome.sampler() + " on " + outcome.problem())
            .distinct()
            .toList();
    if (!outcomes.isEmpty()) {
      headlines.add(
          new Headline(
              (unsound.isEmpty()
                      ? "Every check passes. "
                      : "Look at " + Names.fewOf(unsound) + ". ")
                  + CheckTables.summary(outcomes),
              unsound.isEmpty(),
              Outline.VERDICTS));
    }
    int crashes = shown.stream().mapToInt(source -> source.crashes().size()).sum();
    if (crashes > 0) {
      headlines.add(
          new Headline("Benchmarks that crashed: " + crashes + ".", false, Outline.BENCHMARKS));
    }
    List<JmhResult> foreign =
        shown.stream().flatMap(source -> ScoreCharts.foreign(source).stream()).toList();
    List<Subject> maimed =
        foreign.stream().filter(result -> result.lostForks() > 0).map(JmhResult::subject).toList();
    long bare = foreign.stream().filter(result -> result.primary().spread().count() < 2).count();
    if (!foreign.isEmpty()) {
      headlines.add(
          new Headline(
              "JMH results: "
                  + foreign.size()
                  + "."
                  + (maimed.isEmpty() ? "" : " Forks were lost in " + Names.few(maimed) + ".")
                  + (bare == 0 ? "" : " With no error bar: " + bare + "."),
              maimed.isEmpty(),
              Outline.BENCHMARKS));
    }
    gate.map(Headline::changes).ifPresent(headlines::add);
    return headlines;
  }

  private static Headline changes(Gate gate) {
    List<Difference> moved =
        gate.rows().stream()
            .filter(
                row ->
                    row.gated()
                        && (row.change() == Change.REGRESSION
                            || row.change() == Change.IMPROVEMENT))
            .toList();
    Names names = Names.ofBenchmarks(moved.stream().map(Difference::subject));
    return new Headline(
        gate.outcome()
            + moved.stream()
                .limit(MOST_NAMED)
                .map(
                    row ->
                        " "
                            + Clip.to(
                                90,
                                (names.of(row.subject().benchmark())
                                        + " "
                                        + row.subject().settings())
                                    .strip())
                            + ": "
                            + row.change().label()
                            + (row.ratio().value() > 0
                                ? ", "
                                    + row.metric()
                                    + " × "
                                    + Table.rounded(row.ratio().value(), 3)
                                : "")
                            + ".")
                .collect(Collectors.joining()),
        gate.standing() == Verdict.PASS,
        Outline.CHANGES);
  }
}
