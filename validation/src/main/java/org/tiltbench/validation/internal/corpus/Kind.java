package org.tiltbench.validation.internal.corpus;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tiltbench.samplers.Seed;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.tables.RuleFileProblem;
import org.tiltbench.validation.internal.problems.tables.TableProblems;
import org.tiltbench.validation.internal.problems.tables.TransitionTable;

/** A family of random Markov chains. */
public final class Kind {

  private final String name;
  private final Function<Sketch, Drawn> maker;

  /** A model, and about what Q gains in one of its jumps. */
  record Drawn(Problem problem, double increment) {}

  /** Of rate tables. */
  Kind(String name, boolean discrete, Consumer<Sketch> rules) {
    this(
        name,
        sketch -> {
          rules.accept(sketch);
          TransitionTable table = sketch.table(discrete);
          Choice choice = new Choice(name, Map.of());
          return new Drawn(
              TableProblems.problem(
                  choice,
                  new Arguments(choice, List.of(TableProblems.BIN, TableProblems.TIME)),
                  table,
                  OptionalDouble.empty()),
              table.largestIncrement());
        });
  }

  private Kind(String name, Function<Sketch, Drawn> maker) {
    this.name = name;
    this.maker = maker;
  }

  /**
   * Of files of rules. Its name ends as theirs would, and each {low,high} in its text stands for a
   * random number, which is whole if they are.
   */
  static Kind ofText(String name, String template) {
    return new Kind(
        name,
        sketch -> {
          String text =
              Pattern.compile("\\{([0-9.]+),([0-9.]+)}")
                  .matcher(template)
                  .replaceAll(
                      range ->
                          range.group().contains(".")
                              ? Double.toString(
                                  Digits.two(
                                      sketch.scale(
                                          Double.parseDouble(range.group(1)),
                                          Double.parseDouble(range.group(2)))))
                              : Integer.toString(
                                  sketch.whole(
                                      Integer.parseInt(range.group(1)),
                                      Integer.parseInt(range.group(2)))));
          RuleFileProblem file = RuleFileProblem.of(name, name, text);
          Problem problem = file.create(file.choice());
          return new Drawn(problem, 1 / problem.scope().highest());
        });
  }

  /** Files of rules, on which nothing was tuned either. */
  public static List<Kind> ofRules() {
    return RuleKinds.ALL;
  }

  public static List<Kind> tuning() {
    return TuningKinds.ALL;
  }

  public static List<Kind> reserved() {
    return ReservedKinds.ALL;
  }

  public static Kind named(String name) {
    return Typed.choose(
        "kind",
        name,
        Stream.of(tuning(), reserved(), ofRules()).flatMap(List::stream).toList(),
        Kind::name);
  }

  public String name() {
    return name;
  }

  Drawn draw(Seed seed) {
    return maker.apply(new Sketch(seed.stream()));
  }
}
