package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.Matching;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Outcome;

/**
 * What a report holds, the answer first.
 *
 * @param shown the sources that are shown in full; the others appear only in the trends
 */
record Outline(List<Source> shown, Table ranking, Optional<Gate> gate, List<Section> sections) {
  /** The sources run from the oldest to the newest. */
  static Outline of(List<Source> sources, Optional<Gate> gate) {
    List<Source> shown = new ArrayList<>();
    for (int i = sources.size() - 1; i >= 0; i--) {
      Source source = sources.get(i);
      if (shown.stream().noneMatch(later -> supersedes(later, source))) {
        shown.add(source);
      }
    }
    List<Section> sections = new ArrayList<>();
    Consumer<Function<Source, List<Section>>> addEach =
        part ->
            shown.forEach(
                source ->
                    part.apply(source).stream()
                        .filter(Section::hasData)
                        .map(section -> shown.size() > 1 ? section.of(source) : section)
                        .forEach(sections::add));
    Table ranking = Ranking.of(shown);
    Optional.of(ranking(shown, ranking)).filter(Section::hasData).ifPresent(sections::add);
    addEach.accept(Outline::findings);
    gate.map(GateSection::of).ifPresent(sections::add);
    List<Source> timed = sources.stream().filter(source -> !source.benchmarks().isEmpty()).toList();
    if (timed.size() > 1) {
      sections.add(new Trends(timed).section());
    }
    addEach.accept(Outline::evidence);
    return new Outline(shown, ranking, gate, sections);
  }

  /** Whether a later run measured again all that an earlier one did. */
  private static boolean supersedes(Source later, Source earlier) {
    return Matching.of(earlier.benchmarks(), later.benchmarks()).vanished().isEmpty()
        && Set.copyOf(subjects(later)).containsAll(subjects(earlier))
        && (earlier.figures().isEmpty() || !later.figures().isEmpty());
  }

  private static List<List<Object>> subjects(Source source) {
    return source.outcomes().stream()
        .map(o -> List.<Object>of(o.problem(), o.sampler(), o.fault(), o.quantity()))
        .toList();
  }

  private static Section ranking(List<Source> sources, Table ranking) {
    boolean shared =
        sources.stream()
            .flatMap(source -> source.accuracy().stream())
            .anyMatch(result -> result.forks() == 0);
    return new Section(
        "Which sampler to use",
        Ranking.NOTE
            + (shared ? " These benchmarks shared one JVM, so their times are a guide only." : ""),
        Ranking.brief(ranking));
  }

  private static List<Section> findings(Source source) {
    return List.of(
        new Section(
            "Work and precision",
            Ladder.NOTE,
            Ladder.times(source.benchmarks()),
            Stream.concat(
                    byProblem(source, problem -> Ladder.charts(source, problem)).stream(),
                    byProblem(source, problem -> CostCharts.of(source, problem).costs()).stream())
                .toList()),
        new Section("What a guide gains", Gains.NOTE, Gains.of(source.benchmarks())),
        new Section(
            "Do the samplers know when they are wrong?",
            Calibration.NOTE,
            Calibration.table(source.benchmarks()),
            List.of(new Section.Gallery("", List.of(Calibration.chart(source))))),
        new Section(
            "The same on random models",
            Calibration.CORPUS_NOTE,
            Calibration.ofCorpus(source.benchmarks())),
        new Section(
            "Diagnostics across λ",
            "What the samplers see of their own trouble.",
            Section.NO_TABLE,
            byProblem(source, problem -> CostCharts.of(source, problem).diagnostics())),
        new Section(
            "The papers' figures",
            "Our own simulations of them.",
            Section.NO_TABLE,
            PaperCharts.of(source)));
  }

  private static List<Section> evidence(Source source) {
    List<Outcome> worstFirst =
        source.outcomes().stream()
            .sorted(Comparator.comparing(Outcome::standing).reversed())
            .toList();
    return List.of(
        new Section(
            "Verdicts",
            "Worst first, each with its worst point. A pass promises that an error of the stated resolution would have been noticed.",
            CheckTables.verdicts(worstFirst),
            byProblem(
                source,
                problem ->
                    EstimateCharts.of(source, problem).charts().stream()
                        .map(chart -> chart.madeBy(Commands.validate(source, problem)))
                        .toList())),
        new Section(
            "Planted faults",
            "Deliberate mistakes, put to the same checks. Each must fail one.",
            CheckTables.faults(source.outcomes())),
        new Section(
            "Crashes", "Benchmarks that did not end.", BenchTables.crashes(source.crashes())),
        new Section(
            "Cost per accuracy",
            "Seconds or moves times the squared error of ψ, with 95% intervals; reliable is the share of trials that raised no doubt.",
            BenchTables.brief(BenchTables.costs(source.benchmarks()))),
        new Section(
            "Convergence",
            "The fitted power of the size in the systematic error of ψ on brownian-ring. Theory gives −1.",
            BenchTables.exponents(source.benchmarks())),
        new Section(
            "Cost against time",
            "The moves for P(r > t − 4.5) on box-map within 10%, with 95% intervals.",
            BenchTables.tailCosts(source.benchmarks())),
        new Section(
            "Speed",
            "JMH's scores, with 95% intervals over forks, or with one fork over iterations.",
            BenchTables.speeds(source.benchmarks()),
            List.of(new Section.Gallery("", ScoreCharts.of(source)))));
  }

  private static List<Section.Gallery> byProblem(
      Source source, Function<String, List<Chart>> charts) {
    return source.problems().stream()
        .map(problem -> new Section.Gallery(problem, charts.apply(problem)))
        .toList();
  }
}
