package org.tiltbench.reports.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.validation.internal.results.Outcome;

/** A titled table of a report. The same ones go to the page and to Markdown. */
record Section(String title, String note, Table table) {
  static final int DIGITS = 3;

  static List<Section> of(Source source) {
    boolean shared = source.accuracy().stream().anyMatch(result -> result.forks() == 0);
    List<Outcome> worstFirst =
        source.outcomes().stream()
            .sorted(Comparator.comparing(Outcome::standing).reversed())
            .toList();
    return Stream.of(
            new Section(
                "Verdicts",
                "Worst first, each with its worst point. A pass promises that an error of the stated resolution would have been noticed.",
                Tables.verdicts(worstFirst)),
            new Section(
                "Planted faults",
                "Deliberate mistakes, put to the same checks. Each must fail one.",
                Tables.faults(source.outcomes())),
            new Section(
                "Cost per accuracy",
                "Seconds or moves times the squared error of ψ, with 95% intervals; reliable is the share of trials that raised no doubt."
                    + (shared
                        ? " These benchmarks shared one JVM, so their times are a guide only."
                        : ""),
                Tables.brief(Tables.costs(source.benchmarks()))),
            new Section(
                "Convergence",
                "The fitted power of the size in the systematic error of ψ on brownian-ring. Theory gives −1.",
                Tables.exponents(source.benchmarks())),
            new Section(
                "Cost against time",
                "The moves for P(r > t − 4.5) on box-map within 10%, with 95% intervals.",
                Tables.tailCosts(source.benchmarks())),
            new Section(
                "Speed",
                "JMH's scores, with 95% intervals over iterations.",
                Tables.speeds(source.benchmarks())))
        .filter(section -> !section.table().rows().isEmpty())
        .toList();
  }
}
