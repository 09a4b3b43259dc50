package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.Matching;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.text.Groups;
import org.tiltbench.results.internal.stored.Labels;
import org.tiltbench.results.internal.stored.Outcome;

/**
 * What a report holds: a first screen that answers, and the views that it leads to.
 *
 * @param shown the sources that are shown in full; the others appear only in the trends and beside
 *     other runs' scores
 * @param opening the charts that follow the verdict where there is no map
 */
record Outline(
    List<Source> shown,
    List<Headline> headlines,
    Ranking ranking,
    AnswerCharts answers,
    List<Section> opening,
    List<View> views) {
  static final String PROBLEMS = "Problems";

  /** The group of the views that hold each table whole. */
  static final String TOPICS = "Topics";

  static final String RANKING = "Ranking";
  static final String VERDICTS = "Verdicts";
  static final String CHANGES = "Changes";
  static final String BENCHMARKS = "Benchmarks";

  private static final String VERDICTS_NOTE =
      "Worst first, each with its worst point. A pass promises that an error of the stated resolution would have been noticed.";
  private static final String STANDINGS_NOTE =
      "At the highest budget, with 95% intervals. A sampler that is clearly beaten gets no more trials.";

  /** The sources run from the oldest to the newest. */
  static Outline of(List<Source> sources, Optional<Gate> gate) {
    List<Source> shown = new ArrayList<>();
    for (int i = sources.size() - 1; i >= 0; i--) {
      Source source = sources.get(i);
      if (shown.stream().noneMatch(later -> supersedes(later, source))) {
        shown.add(source);
      }
    }
    AnswerCharts answers = AnswerCharts.of(sources);
    List<Headline> headlines = Headline.of(shown, gate);
    answers.headline().ifPresent(headlines::add);
    List<ScoreCharts> classes =
        ScoreCharts.of(
            Stream.concat(
                    gate
                        .map(Gate::base)
                        .filter(
                            base ->
                                sources.stream()
                                    .noneMatch(source -> source.path().equals(base.path())))
                        .stream(),
                    sources.stream())
                .toList());
    Outline bare = new Outline(shown, headlines, Ranking.of(shown), answers, List.of(), List.of());
    List<Section> opening =
        Stream.of(
                new Section("Answers", "", Section.NO_TABLE, answers.galleries()),
                new Section(
                    "Scores",
                    "",
                    Section.NO_TABLE,
                    classes.stream().map(ScoreCharts::scores).toList()))
            .filter(Section::hasData)
            .toList();
    List<View> views =
        Stream.of(
                bare.problems(),
                bare.samplers(),
                classes.stream().map(one -> new View("Classes", one.title(), one.sections())),
                bare.papers(),
                bare.topics(sources, gate))
            .flatMap(some -> some)
            .filter(view -> !view.sections().isEmpty())
            .toList();
    return new Outline(
        shown,
        headlines,
        bare.ranking,
        answers,
        bare.ranking.advises() ? List.of() : opening,
        views);
  }

  /** Whether a later run measured again all that an earlier one did. */
  private static boolean supersedes(Source later, Source earlier) {
    return Matching.of(earlier.benchmarks(), later.benchmarks()).vanished().isEmpty()
        && Set.copyOf(subjects(later)).containsAll(subjects(earlier))
        && (earlier.figures().isEmpty() || !later.figures().isEmpty())
        && earlier.answers().isEmpty();
  }

  private static List<List<Object>> subjects(Source source) {
    return source.outcomes().stream()
        .map(o -> List.<Object>of(o.problem(), o.sampler(), o.fault(), o.quantity()))
        .toList();
  }

  /** The same sections of each source, which are named if several have them. */
  private List<Section> ofEach(Function<Source, List<Section>> part) {
    List<List<Section>> all =
        shown.stream()
            .map(source -> part.apply(source).stream().filter(Section::hasData).toList())
            .toList();
    boolean several = all.stream().filter(sections -> !sections.isEmpty()).count() > 1;
    return IntStream.range(0, all.size())
        .boxed()
        .flatMap(
            i -> all.get(i).stream().map(section -> several ? section.of(shown.get(i)) : section))
        .toList();
  }

  private static Section verdicts(Source source, Predicate<Outcome> wanted) {
    return new Section(
        VERDICTS,
        VERDICTS_NOTE,
        CheckTables.verdicts(
            source.real().stream()
                .filter(wanted)
                .sorted(Comparator.comparing(Outcome::standing).reversed())
                .toList()));
  }

  private Stream<View> problems() {
    return Stream.of(
            shown.stream().flatMap(source -> source.problems().stream()),
            ranking.questions().stream().map(one -> one.question().problem()),
            answers.values().stream().map(AnswerCharts.Value::problem))
        .flatMap(labels -> labels)
        .filter(label -> !label.equals(Outcome.ALL_PROBLEMS))
        .map(Labels::name)
        .distinct()
        .map(this::problem);
  }

  private View problem(String name) {
    Ranking own = ranking.ofProblem(name);
    List<Section> sections = new ArrayList<>(own.sections());
    sections.add(
        new Section(
            "Each sampler's cost",
            own.tooShort() ? Ranking.TOO_SHORT : STANDINGS_NOTE,
            own.standings(sampler -> true),
            own.charts(shown.get(0).provenance())));
    sections.add(
        new Section(
            "Answers", "", answers.ofProblem(name).table(), answers.ofProblem(name).galleries()));
    sections.addAll(
        ofEach(
            source -> {
              Function<Function<String, List<Chart>>, List<Section.Gallery>> galleries =
                  charts ->
                      source.problems().stream()
                          .filter(label -> Labels.name(label).equals(name))
                          .map(label -> new Section.Gallery(label, charts.apply(label)))
                          .toList();
              return List.of(
                  new Section(
                      "Estimates against the exact answers",
                      "",
                      Section.NO_TABLE,
                      galleries.apply(
                          label ->
                              EstimateCharts.of(source, label).charts().stream()
                                  .map(chart -> chart.madeBy(Commands.validate(source, label)))
                                  .toList())),
                  new Section(
                      "Trials at a fixed budget",
                      "They show where a sampler breaks down, and the gate follows them. Short trials are no guide to which sampler to use.",
                      Section.NO_TABLE,
                      galleries.apply(
                          label ->
                              Stream.of(
                                      CostCharts.of(source, label).costs(),
                                      Ladder.charts(source, label),
                                      CostCharts.of(source, label).diagnostics())
                                  .flatMap(List::stream)
                                  .toList())),
                  verdicts(source, outcome -> Labels.name(outcome.problem()).equals(name)));
            }));
    return new View(PROBLEMS, name, sections);
  }

  private Stream<View> samplers() {
    return shown.stream()
        .flatMap(
            source ->
                Stream.concat(
                    source.real().stream().map(Outcome::sampler),
                    source.benchmarks().stream()
                        .filter(result -> result.isRaced() || result.measuresAccuracy())
                        .map(result -> result.param("sampler"))))
        .map(Labels::name)
        .distinct()
        .map(this::sampler);
  }

  private View sampler(String name) {
    Predicate<String> own = label -> Labels.name(label).equals(name);
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section(
                    "Where it stands",
                    ranking.tooShort() ? Ranking.TOO_SHORT : STANDINGS_NOTE,
                    ranking.standings(own))));
    sections.addAll(
        ofEach(
            source -> {
              List<JmhResult> results =
                  source.accuracy().stream()
                      .filter(result -> own.test(result.param("sampler")))
                      .toList();
              return List.of(
                  new Section(
                      "Does it know when it is wrong?",
                      Calibration.NOTE,
                      Calibration.table(results).where("sampler", own),
                      List.of(
                          new Section.Gallery("", List.of(Calibration.chart(source, results))))),
                  verdicts(source, outcome -> own.test(outcome.sampler())));
            }));
    return new View("Samplers", name, sections);
  }

  private Stream<View> papers() {
    return shown.stream()
        .flatMap(source -> PaperCharts.of(source).stream())
        .collect(Groups.by(Section.Gallery::name))
        .entrySet()
        .stream()
        .map(
            paper ->
                new View(
                    "The papers' figures",
                    paper.getKey(),
                    List.of(
                        new Section(
                            "Our own simulations of its figures",
                            "",
                            Section.NO_TABLE,
                            paper.getValue().stream()
                                .map(gallery -> new Section.Gallery("", gallery.charts()))
                                .toList()))));
  }

  private Stream<View> topics(List<Source> sources, Optional<Gate> gate) {
    List<Source> timed = sources.stream().filter(source -> !source.planned().isEmpty()).toList();
    return Stream.of(
        new View(TOPICS, RANKING, ranking.sections()),
        new View(TOPICS, CHANGES, gate.map(GateSection::of).stream().toList()),
        new View(
            TOPICS, "Trends", timed.size() > 1 ? List.of(new Trends(timed).section()) : List.of()),
        new View(
            TOPICS,
            VERDICTS,
            ofEach(
                source ->
                    List.of(
                        verdicts(source, outcome -> true),
                        new Section(
                            "Planted faults",
                            "Deliberate mistakes, put to the same checks. Each must fail one.",
                            CheckTables.faults(source.outcomes()))))),
        new View(
            TOPICS,
            "Calibration",
            ofEach(
                source ->
                    List.of(
                        new Section(
                            "Do the samplers know when they are wrong?",
                            Calibration.NOTE,
                            Calibration.table(source.benchmarks()),
                            List.of(
                                new Section.Gallery(
                                    "", List.of(Calibration.chart(source, source.benchmarks()))))),
                        new Section(
                            "The same on random models",
                            Calibration.CORPUS_NOTE,
                            Calibration.ofCorpus(source.benchmarks()))))),
        new View(TOPICS, BENCHMARKS, ofEach(BenchTables::sections)));
  }
}
