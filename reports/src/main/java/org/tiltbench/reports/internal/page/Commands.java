package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Labels;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ValidationResult;

/** The command lines that make a plot's data again. Every word is quoted for a POSIX shell. */
final class Commands {
  private Commands() {}

  static String line(List<String> words) {
    return words.stream().map(Commands::quoted).collect(Collectors.joining(" ", "tiltbench ", ""));
  }

  private static String quoted(String word) {
    return word.matches("[\\w.,:=/+-]+")
        ? word
        : "'" + Table.oneLine(word).replace("'", "'\\''") + "'";
  }

  /** A command with the profile and the seed of a run. */
  static String run(Optional<Provenance> provenance, List<String> words) {
    List<String> all = new ArrayList<>(words);
    provenance.ifPresent(
        run ->
            all.addAll(List.of("--profile", run.profile(), "--seed", Long.toString(run.seed()))));
    return line(all);
  }

  /** Empty for the results of {@code check}, whose file or program is not stored. */
  static String validate(Source source, String problem) {
    if (source.real().stream()
        .flatMap(outcome -> outcome.points().stream())
        .anyMatch(point -> point.series().containsKey(Outcome.VALUES))) {
      return "";
    }
    return run(
        source.validation().map(ValidationResult::provenance), selecting("validate", problem));
  }

  /**
   * For benchmarks of one problem. The sizes are spelt out, since they follow from the whole
   * selection.
   */
  static String bench(Source source, List<JmhResult> results, String... more) {
    if (results.isEmpty()) {
      return "";
    }
    JmhResult first = results.get(0);
    List<String> words = selecting("bench", first.param("problem"));
    words.addAll(List.of(more));
    words.addAll(
        List.of(
            "--lambda",
            results.stream()
                .map(result -> result.param("lambda"))
                .distinct()
                .collect(Collectors.joining(","))));
    Set<String> samplers =
        results.stream()
            .map(result -> result.param("sampler"))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    words.addAll(
        List.of(
            "--sampler",
            samplers.stream().map(Labels::name).distinct().collect(Collectors.joining(","))));
    if (samplers.size() == 1) {
      Labels.words(first.param("sampler")).stream()
          .skip(1)
          .forEach(change -> words.addAll(List.of("-s", change)));
    }
    int trials = first.primary().forks().stream().mapToInt(List::size).max().orElse(1);
    words.addAll(
        List.of(
            "--work",
            first.param("work"),
            "--trials",
            Integer.toString(trials),
            "--forks",
            Integer.toString(first.forks())));
    return run(source.provenance(), words);
  }

  /** For one question, on one problem or on a sweep of it. */
  static String rank(Optional<Provenance> provenance, List<Budgets> same) {
    Budgets.Question question = same.get(0).question();
    List<String> words =
        new ArrayList<>(List.of("bench", "--rank", "--problem", Labels.name(question.problem())));
    for (String name : Labels.changes(question.problem()).keySet()) {
      words.addAll(
          List.of(
              "-p",
              same.stream()
                  .map(one -> Labels.changes(one.question().problem()).getOrDefault(name, ""))
                  .distinct()
                  .collect(Collectors.joining(",", name + "=", ""))));
    }
    if (!Double.isNaN(question.at())) {
      words.addAll(
          List.of(question.tail() ? "--tail" : "--lambda", Table.rounded(question.at(), 15)));
    }
    words.addAll(List.of("--work", Table.rounded(same.get(0).highest(), 15)));
    return run(provenance, words);
  }

  private static List<String> selecting(String command, String problem) {
    List<String> parts = Labels.words(problem);
    List<String> words = new ArrayList<>(List.of(command, "--problem", parts.get(0)));
    parts.stream().skip(1).forEach(change -> words.addAll(List.of("-p", change)));
    return words;
  }

  static String reading(String command, List<Source> sources) {
    return line(
        Stream.concat(Stream.of(command), sources.stream().map(source -> source.path().toString()))
            .toList());
  }
}
