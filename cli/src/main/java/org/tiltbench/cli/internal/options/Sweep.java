package org.tiltbench.cli.internal.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Labels;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;

/**
 * A problem at each combination of the values of its parameters, as in {@code -p sites=6,8,10}.
 *
 * @param swept the parameters that were given as lists
 */
public record Sweep(List<String> swept, List<Problem> problems) {
  private static final int MOST_PROBLEMS = 1000;

  /** Of choices that differ only in their events. */
  static Sweep of(List<Choice> events) {
    List<Sweep> each = events.stream().map(Sweep::of).toList();
    return new Sweep(
        each.get(0).swept(), each.stream().flatMap(one -> one.problems().stream()).toList());
  }

  private static Sweep of(Choice given) {
    List<String> swept =
        given.changes().entrySet().stream()
            .filter(each -> isList(each.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    try {
      return new Sweep(List.of(), List.of(Catalogue.problem(given)));
    } catch (BadInputException e) {
      // A plug-in's parameter may itself hold commas, so only what is refused whole is split.
      if (swept.isEmpty()) {
        throw e;
      }
    }
    List<Choice> choices = List.of(given);
    for (String name : swept) {
      List<String> values = values("-p " + name, Objects.requireNonNull(given.changes().get(name)));
      Require.within(
          "the number of problems in a sweep",
          (double) choices.size() * values.size(),
          1,
          MOST_PROBLEMS);
      choices =
          choices.stream()
              .flatMap(choice -> values.stream().map(value -> choice.with(name, value)))
              .toList();
    }
    return new Sweep(swept, choices.stream().map(Catalogue::problem).toList());
  }

  static boolean isList(String value) {
    return value.matches("(?s).*[,:].*");
  }

  /** Whether it is one problem, with no parameter given as a list. */
  public boolean single() {
    return problems.size() == 1 && swept.isEmpty();
  }

  private static List<String> values(String option, String text) {
    return Stream.of(text.split(",", -1))
        .flatMap(
            item ->
                item.contains(":")
                    ? NumberLists.list(option, item).stream().map(Require::plain)
                    : Stream.of(item.strip()))
        .distinct()
        .toList();
  }

  /** The tables of its problems in turn, as one. Each swept parameter gets a column in front. */
  public Table stacked(List<Table> tables) {
    return stacked(
        swept, problems.stream().map(problem -> problem.choice().label()).toList(), tables);
  }

  /** The same for tables of the problems with these labels. */
  public static Table stacked(List<String> swept, List<String> labels, List<Table> tables) {
    Set<String> taken =
        tables.stream().flatMap(table -> table.columns().stream()).collect(Collectors.toSet());
    if (swept.isEmpty() && tables.size() == 1) {
      return tables.get(0);
    }
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      Table table = tables.get(i);
      for (List<Object> cells : table.rows()) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (String name : swept) {
          row.put(
              taken.contains(name) ? "p_" + name : name,
              cell(Labels.changes(labels.get(i)).getOrDefault(name, "")));
        }
        IntStream.range(0, cells.size())
            .forEach(column -> row.put(table.columns().get(column), cells.get(column)));
        rows.add(row);
      }
    }
    return Table.of(rows);
  }

  private static Object cell(String value) {
    return Labels.number(value).<Object>map(number -> number).orElse(value);
  }

  /** What a message about one of its problems starts with. */
  public String heading(Problem problem) {
    return single()
        ? ""
        : Stream.concat(
                problem.trait(Trait.Stated.class).map(Trait.Stated::event).stream(),
                swept.stream().map(name -> name + "=" + problem.choice().changes().get(name)))
            .collect(Collectors.joining(" ", "", ": "));
  }
}
