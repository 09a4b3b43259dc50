package org.tiltbench.validation.internal.problems.tables;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.ring.Clock;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.plugin.Parameter;

/** A user's system as a CSV file of rates. Its name is the path. */
public final class RateFileProblem extends ProblemEntry {

  private final Supplier<RateFile> table;

  /** It is read when it is first needed. */
  public RateFileProblem(String path) {
    this(path, () -> ModelFiles.read(path));
  }

  /** With this text, whatever the file holds later. */
  public static RateFileProblem of(String path, TextFile text) {
    RateFile table = ModelFiles.refusing(path, () -> new RateFile(text));
    return new RateFileProblem(path, () -> table);
  }

  private RateFileProblem(String path, Supplier<RateFile> table) {
    super(
        path,
        "A rate table.",
        Parameter.auto(
            "clock",
            "continuous or discrete; auto is discrete if the rates' column is named probability"),
        new Parameter(
            "normalise", "false", "true scales the probabilities out of each state to sum to 1"),
        new Parameter(
            "start",
            "",
            "the state in which finite times begin, with %20 for a blank; by default they begin in the stationary law"),
        TableProblems.BIN,
        TableProblems.TIME,
        Events.REACH,
        Events.AVOID);
    this.table = table;
  }

  /** No problem's own name looks like this. */
  public static boolean mayBe(String name) {
    return name.matches("(?s).*[./\\\\].*") || new File(name).isFile();
  }

  @Override
  public String summary() {
    TransitionTable chain = table.get().chain(false, false);
    return super.summary()
        + " States: "
        + chain.dwell().size()
        + "; transitions: "
        + chain.transitions().size()
        + ".";
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    return ModelFiles.refusing(name(), () -> create(table.get(), choice, given));
  }

  private static Problem create(RateFile file, Choice choice, Arguments given) {
    Optional<Event.Text> event = Events.of(choice, name -> name);
    if (event.isEmpty()) {
      file.requireSteady();
    }
    boolean discrete =
        given.isGiven("clock")
            ? given.constant("clock", Clock.class) == Clock.DISCRETE
            : file.holdsProbabilities();
    boolean normalise = given.flag("normalise");
    if (normalise && !discrete) {
      throw new BadInputException(
          "normalise is for probabilities; give -p clock=discrete if these rates are such");
    }
    TransitionTable chain = file.chain(discrete, normalise);
    file.warnings(discrete, normalise).forEach(ModelFiles::warn);
    OptionalInt start =
        Stream.ofNullable(choice.changes().get("start"))
            .mapToInt(name -> number(name, file.stateNames()))
            .findFirst();
    if (event.isPresent()) {
      return Events.ofTable(
          choice,
          event.get(),
          file.stateNames(),
          chain,
          start,
          () -> {
            file.requireIrreducible("; give --start");
            return TableProblems.problem(
                choice,
                new RateFileProblem(choice.name()).arguments(choice.with("time", "1")),
                chain,
                OptionalDouble.empty());
          });
    }
    return TableProblems.problem(choice, given, chain, OptionalDouble.empty(), start)
        .with(new ListedStates(file.stateNames(), chain));
  }

  /** A label has no room for a blank. */
  private static int number(String name, List<String> states) {
    int number = states.stream().map(state -> state.replace(" ", "%20")).toList().indexOf(name);
    if (number < 0) {
      throw unknown(name, "to start in", states);
    }
    return number;
  }

  static BadInputException unknown(String name, String use, List<String> states) {
    return new BadInputException(
        "the table has no state '"
            + name
            + "' "
            + use
            + "; it has "
            + states.stream()
                .limit(8)
                .collect(Collectors.joining(", ", "", states.size() > 8 ? " and others" : "")));
  }
}
