package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Names;
import org.tiltbench.reports.internal.jmh.Unit;
import org.tiltbench.reports.internal.text.Groups;
import org.tiltbench.results.internal.stored.Figure;

/** One class of another project's JMH benchmarks, with its runs side by side. */
record ScoreCharts(String title, List<History> benchmarks, List<Source> runs) {
  /** The tables hold what is past these. */
  private static final int MOST_CLASSES = 200;

  private static final int MOST_RUNS = 6;
  private static final int MOST_BARS = 48;
  private static final int MOST_CHARTS = 12;
  private static final int MOST_LINES = 7;

  private static final String SCORE = "";
  private static final String INTERVALS =
      "Whiskers are 95% intervals over forks, or with one fork over iterations.";

  /** The sources run from the oldest to the newest. */
  static List<ScoreCharts> of(List<Source> sources) {
    List<Source> all = sources.stream().filter(source -> !foreign(source).isEmpty()).toList();
    List<Source> runs = all.subList(Math.max(0, all.size() - MOST_RUNS), all.size());
    Map<String, List<History>> classes =
        grouped(History.of(runs.stream().map(ScoreCharts::foreign).toList()), History::type);
    Names names = new Names(classes.keySet().stream(), 1);
    return classes.entrySet().stream()
        .limit(MOST_CLASSES)
        .map(each -> new ScoreCharts(names.of(each.getKey()), each.getValue(), runs))
        .toList();
  }

  static List<JmhResult> foreign(Source source) {
    return source.benchmarks().stream()
        .filter(result -> !result.isOwn() && !result.measuresAccuracy())
        .toList();
  }

  private static <T> Map<String, List<T>> grouped(List<T> items, Function<T, String> key) {
    return items.stream().collect(Groups.by(key));
  }

  /** Scores in one mode can share an axis, whatever their units. */
  private Collection<List<History>> modes() {
    return grouped(benchmarks, one -> one.newest().subject().mode()).values();
  }

  Section.Gallery scores() {
    return gallery(modes().stream().flatMap(same -> bars(same, SCORE)).limit(MOST_CHARTS));
  }

  private Section.Gallery gallery(Stream<Chart> charts) {
    return new Section.Gallery(
        title, charts.map(chart -> chart.madeBy(Commands.reading("report", runs))).toList());
  }

  List<Section> sections() {
    List<String> metrics =
        benchmarks.stream()
            .flatMap(one -> one.newest().secondary().keySet().stream())
            .distinct()
            .filter(name -> !Metric.isPercentile(name) || name.matches("p0[.,](50|99)"))
            .sorted(Comparator.comparing(name -> !name.endsWith(".norm")))
            .toList();
    return List.of(
        new Section("Scores", "", Section.NO_TABLE, List.of(scores())),
        new Section(
            "Against the parameters",
            "Each benchmark's newest score.",
            Section.NO_TABLE,
            List.of(gallery(modes().stream().flatMap(ScoreCharts::lines).limit(MOST_CHARTS)))),
        new Section(
            "Secondary metrics",
            "",
            Section.NO_TABLE,
            List.of(
                gallery(
                    metrics.stream()
                        .flatMap(metric -> modes().stream().flatMap(same -> bars(same, metric)))
                        .limit(MOST_CHARTS)))),
        new Section(
            "All metrics",
            "Each benchmark's newest result, with half the width of its 95% interval.",
            BenchTables.metrics(benchmarks.stream().map(History::newest).toList())
                .withoutEmptyColumns()));
  }

  private static Optional<Metric> metric(JmhResult result, String name) {
    return name.equals(SCORE)
        ? Optional.of(result.primary())
        : Optional.ofNullable(result.secondary().get(name));
  }

  /**
   * Methods stand together under each setting of the parameters, since that is how they are
   * compared.
   */
  private Stream<Chart> bars(List<History> mode, String metric) {
    List<History> same =
        mode.stream().filter(one -> metric(one.newest(), metric).isPresent()).toList();
    String[] common = common(same);
    Function<History, String> setting = one -> one.newest().subject().without(common).settings();
    List<List<History>> parts = new ArrayList<>();
    for (List<History> group : grouped(same, setting).values()) {
      for (History one : group) {
        int bars = parts.isEmpty() ? MOST_BARS : parts.get(parts.size() - 1).size() * runs.size();
        if (bars >= MOST_BARS
            || (one.equals(group.get(0)) && bars + group.size() * runs.size() > MOST_BARS)) {
          parts.add(new ArrayList<>());
        }
        parts.get(parts.size() - 1).add(one);
      }
    }
    boolean oneMethod = same.stream().map(History::method).distinct().count() == 1;
    return parts.stream()
        .map(
            part -> {
              JmhResult first = part.get(0).newest();
              String unit = metric(first, metric).orElseThrow().unit();
              String shared =
                  Stream.of(common)
                      .map(name -> name + "=" + first.param(name))
                      .collect(Collectors.joining(" "));
              return new Chart(
                      (metric.equals(SCORE)
                              ? scoreOf(first)
                              : metric
                                  + (modes().size() > 1
                                      ? " in mode " + first.subject().mode()
                                      : ""))
                          + (oneMethod ? " of " + part.get(0).method() : "")
                          + (unit.isEmpty() ? "" : ", " + unit)
                          + (parts.size() > 1
                              ? " (" + (parts.indexOf(part) + 1) + " of " + parts.size() + ")"
                              : ""),
                      (metric.equals(SCORE) ? History.sense(unit) : "")
                          + INTERVALS
                          + (shared.isEmpty() ? "" : " All have " + shared + "."),
                      "benchmark",
                      unit.isEmpty() ? "value" : unit,
                      IntStream.range(0, runs.size())
                          .mapToObj(run -> series(part, run, metric, unit))
                          .filter(series -> !series.marks().isEmpty())
                          .toList(),
                      List.of())
                  .withRows(
                      part.stream()
                          .map(
                              one ->
                                  oneMethod && !setting.apply(one).isEmpty()
                                      ? new Chart.Row("", setting.apply(one))
                                      : new Chart.Row(setting.apply(one), one.method()))
                          .toList(),
                      true);
            });
  }

  private static String scoreOf(JmhResult result) {
    return switch (result.subject().mode()) {
      case "thrpt" -> "Throughput";
      case "avgt" -> "Average time";
      case "sample" -> "Sampled time";
      default -> "Single-shot time";
    };
  }

  /** The parameters that have one value in all of these. */
  private static String[] common(List<History> same) {
    return same.stream()
        .limit(1)
        .flatMap(one -> one.newest().subject().params().entrySet().stream())
        .filter(
            param ->
                same.stream()
                    .allMatch(
                        one ->
                            param
                                .getValue()
                                .equals(one.newest().subject().params().get(param.getKey()))))
        .map(Map.Entry::getKey)
        .toArray(String[]::new);
  }

  private Chart.Series series(List<History> rows, int run, String metric, String unit) {
    List<Chart.Mark> marks = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      int place = row;
      Optional.ofNullable(rows.get(row).byRun().get(run))
          .flatMap(result -> metric(result, metric))
          .filter(score -> Unit.of(score.unit()).dimension().equals(Unit.of(unit).dimension()))
          .ifPresent(score -> marks.add(History.mark(place, score, unit)));
    }
    String name = runs.get(run).name();
    boolean twin = runs.stream().filter(other -> other.name().equals(name)).count() > 1;
    return new Chart.Series(
        twin ? runs.get(run).path().toString() : name, Figure.Style.POINTS, marks);
  }

  /** For each numeric parameter, a line for each method and each setting of the others. */
  private static Stream<Chart> lines(List<History> mode) {
    String[] common = common(mode);
    Map<String, History> named = new LinkedHashMap<>();
    mode.forEach(one -> named.put(one.name(), one));
    Function<String, History> lookUp = name -> Objects.requireNonNull(named.get(name));
    List<Swept> sweeps =
        Swept.among(
            named.keySet().stream(),
            name ->
                (lookUp.apply(name).method()
                        + " "
                        + lookUp
                            .apply(name)
                            .newest()
                            .subject()
                            .without(
                                lookUp
                                    .apply(name)
                                    .newest()
                                    .subject()
                                    .params()
                                    .keySet()
                                    .toArray(String[]::new))
                            .settings())
                    .strip(),
            name -> lookUp.apply(name).newest().subject().without(common).params());
    String unit = mode.get(0).newest().primary().unit();
    return grouped(sweeps, Swept::parameter).values().stream()
        .flatMap(
            all ->
                IntStream.iterate(0, from -> from < all.size(), from -> from + MOST_LINES)
                    .mapToObj(from -> all.subList(from, Math.min(all.size(), from + MOST_LINES))))
        .map(
            lines -> {
              Map<String, Double> values = new HashMap<>();
              lines.forEach(line -> values.putAll(line.values()));
              Swept whole = new Swept(lines.get(0).parameter(), "", values);
              return new Chart(
                  scoreOf(mode.get(0).newest()) + " against " + whole.parameter(),
                  History.sense(unit) + INTERVALS,
                  whole.axis(),
                  "log₁₀ " + unit,
                  lines.stream()
                      .map(
                          line ->
                              new Chart.Series(
                                  line.rest(),
                                  Figure.Style.JOINED,
                                  line.values().keySet().stream()
                                      .map(
                                          name ->
                                              History.logMark(
                                                  whole.place(name),
                                                  lookUp.apply(name).newest().primary(),
                                                  unit))
                                      .toList()))
                      .toList(),
                  List.of());
            });
  }
}
