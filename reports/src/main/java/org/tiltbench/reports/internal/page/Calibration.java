package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.Labels;

/**
 * How well the flag {@code reliable} tells right results from wrong ones, over the trials of the
 * benchmarks.
 */
public final class Calibration {
  static final String NOTE =
      "Each trial of the benchmarks, against the exact value. Covered: the share of those marked reliable whose 95% interval holds it."
          + " Caught: the share of those over five error bars off that were flagged."
          + " False alarms: the share flagged among the trials of sound benchmarks, which are those whose trials all come within three error bars and 5% of ψ."
          + " The aims are 0.9, 0.9 and 0.1. At a small budget more is flagged.";

  static final String CORPUS_NOTE =
      "Random models of kinds on which nothing was tuned, answered as sample does. Their states are either listed, or hidden so that only walkers can defend an estimate."
          + " Wrong: the share of those marked reliable that are over five error bars off. Covered: the share of them whose 95% interval holds the exact value."
          + " False alarms: the share flagged among the sound ones, which are within three error bars and 5%. Answered: the share of all that are reliable and within 2%. The rows for auto are of ψ with no sampler named.";

  private static final List<String> OF_CORPUS =
      List.of("error_in_stderrs", "relative_error", "reliable");
  private static final double NORMAL_95 = 1.96;
  private static final double WRONG = 5;
  private static final double SOUND = 3;
  private static final double SOUND_ERROR = 0.05;

  /** {@code miss} is the size of the error in error bars. */
  private record Trial(String sampler, double miss, boolean reliable, boolean sound) {}

  /** One answer about a random model. */
  private record Answer(
      boolean listed, String sampler, double miss, double relativeError, boolean reliable) {}

  private Calibration() {}

  private static List<Trial> trials(List<JmhResult> benchmarks) {
    List<Trial> trials = new ArrayList<>();
    for (JmhResult result : benchmarks) {
      if (result.measuresAccuracy()
          && result
              .secondary()
              .keySet()
              .containsAll(List.of("error", "error_in_stderrs", "reliable"))) {
        List<Double> misses = result.metric("error_in_stderrs").samples();
        List<Double> flags = result.metric("reliable").samples();
        boolean sound =
            misses.stream().allMatch(miss -> Math.abs(miss) <= SOUND)
                && result.metric("error").samples().stream()
                    .allMatch(
                        error -> Math.abs(error) <= SOUND_ERROR * Math.abs(result.score("exact")));
        for (int i = 0; i < Math.min(misses.size(), flags.size()); i++) {
          trials.add(
              new Trial(
                  Labels.name(result.param("sampler")),
                  Math.abs(misses.get(i)),
                  flags.get(i) == 1,
                  sound));
        }
      }
    }
    return trials;
  }

  public static Table table(List<JmhResult> benchmarks) {
    List<Trial> all = trials(benchmarks);
    Map<String, List<Trial>> groups =
        new LinkedHashMap<>(all.isEmpty() ? Map.of() : Map.of("all", all));
    all.forEach(
        trial -> groups.computeIfAbsent(trial.sampler(), unused -> new ArrayList<>()).add(trial));
    List<List<Object>> rows = new ArrayList<>();
    groups.forEach(
        (name, trials) -> {
          List<Object> row = new ArrayList<>(List.of(name, trials.size()));
          addShare(row, trials, Trial::reliable, trial -> trial.miss() <= NORMAL_95);
          addShare(row, trials, trial -> trial.miss() > WRONG, trial -> !trial.reliable());
          addShare(row, trials, Trial::sound, trial -> !trial.reliable());
          rows.add(row);
        });
    return new Table(
        List.of(
            "sampler", "trials", "reliable", "covered", "wrong", "caught", "sound", "false_alarms"),
        rows);
  }

  /** Of the benchmarks on random models. */
  public static Table ofCorpus(List<JmhResult> benchmarks) {
    Map<List<String>, List<Answer>> groups = new LinkedHashMap<>();
    benchmarks.stream()
        .flatMap(Calibration::answers)
        .forEach(
            answer -> {
              String states = answer.listed() ? "listed" : "hidden";
              (answer.sampler().equals("auto")
                      ? Stream.of("auto")
                      : Stream.of("all named", answer.sampler()))
                  .forEach(
                      name ->
                          groups
                              .computeIfAbsent(List.of(states, name), unused -> new ArrayList<>())
                              .add(answer));
            });
    List<List<Object>> rows = new ArrayList<>();
    groups.forEach(
        (names, answers) -> {
          List<Object> row = new ArrayList<>(names);
          addShare(
              row,
              answers,
              answer -> true,
              answer -> answer.reliable() && answer.relativeError() <= 0.02);
          addShare(row, answers, Answer::reliable, answer -> answer.miss() > WRONG);
          row.add(share(answers, Answer::reliable, answer -> answer.miss() <= NORMAL_95));
          addShare(
              row,
              answers,
              answer -> answer.miss() <= SOUND && answer.relativeError() <= SOUND_ERROR,
              answer -> !answer.reliable());
          rows.add(row);
        });
    return new Table(
        List.of(
            "states",
            "sampler",
            "results",
            "answered",
            "reliable",
            "wrong",
            "covered",
            "sound",
            "false_alarms"),
        rows);
  }

  static boolean isOfCorpus(JmhResult result) {
    return result.isOwn() && result.secondary().keySet().containsAll(OF_CORPUS);
  }

  private static Stream<Answer> answers(JmhResult result) {
    if (!isOfCorpus(result)) {
      return Stream.empty();
    }
    List<List<Double>> series =
        OF_CORPUS.stream().map(name -> result.metric(name).samples()).toList();
    return IntStream.range(0, series.stream().mapToInt(List::size).min().orElse(0))
        .mapToObj(
            i ->
                new Answer(
                    result.param("listed").equals("true"),
                    result.param("sampler"),
                    series.get(0).get(i),
                    series.get(1).get(i),
                    series.get(2).get(i) == 1));
  }

  private static <T> void addShare(
      List<Object> row, List<T> trials, Predicate<T> among, Predicate<T> counted) {
    row.add(trials.stream().filter(among).count());
    row.add(share(trials, among, counted));
  }

  private static <T> Object share(List<T> trials, Predicate<T> among, Predicate<T> counted) {
    long count = trials.stream().filter(among).count();
    return count == 0 ? "" : (double) trials.stream().filter(among.and(counted)).count() / count;
  }

  static Chart chart(Source source, List<JmhResult> benchmarks) {
    List<Trial> all = trials(benchmarks);
    List<Double> reaches = IntStream.rangeClosed(1, 12).mapToObj(half -> half / 2.0).toList();
    List<Chart.Series> series = new ArrayList<>();
    series.add(
        new Chart.Series(
            "normal errors",
            Figure.Style.EXACT,
            reaches.stream()
                .map(reach -> Chart.Mark.at(reach, Erf.erf(reach / Math.sqrt(2))))
                .toList()));
    for (boolean reliable : List.of(true, false)) {
      List<Trial> trials = all.stream().filter(trial -> trial.reliable() == reliable).toList();
      series.add(
          new Chart.Series(
              reliable ? "marked reliable" : "flagged",
              Figure.Style.JOINED,
              reaches.stream()
                  .map(
                      reach -> {
                        double share =
                            (double) trials.stream().filter(trial -> trial.miss() <= reach).count()
                                / trials.size();
                        return Chart.Mark.around(
                            reach,
                            share,
                            NORMAL_95 * Math.sqrt(share * (1 - share) / trials.size()));
                      })
                  .toList()));
    }
    return new Chart(
            "Coverage of the error bars",
            "The share of the trials that come within so many of their own error bars of the exact value. Bars are 95% intervals.",
            "error bars",
            "share within",
            series,
            List.of())
        .ifMeasured()
        .madeBy(Commands.reading("report", List.of(source)));
  }
}
