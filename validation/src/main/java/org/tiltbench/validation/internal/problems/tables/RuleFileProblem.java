package org.tiltbench.validation.internal.problems.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.ModelException;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.model.Span;
import org.tiltbench.language.internal.text.ModelFile;
import org.tiltbench.reference.internal.numerics.Memo;
import org.tiltbench.reference.internal.rules.RuleSolutions;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.rules.internal.RulePassage;
import org.tiltbench.samplers.rules.internal.RuleProcess;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.plugin.Parameter;

/**
 * A user's system as a lattice file or a PRISM file. Its name is the path, and its parameters are
 * its own constants.
 */
public final class RuleFileProblem extends ProblemEntry {
  private static final String UNSET = "required";

  /** A model's own constant keeps its name, and the option of that name gets this in front. */
  private static final String OURS = "tiltbench-";

  /**
   * Each round of a run asks for its problem by name, and pilots and listed states are worth
   * keeping.
   */
  private static final Memo<Source, RuleFileProblem> ENTRIES =
      new Memo<>(
          4,
          source ->
              new RuleFileProblem(
                  source.path(), checked(() -> ModelFile.parse(source.path(), source.text()))));

  private final ModelFile file;
  private final Memo<Choice, Problem> problems = new Memo<>(4, this::build);

  private record Source(String path, String text) {}

  private RuleFileProblem(String path, ModelFile file) {
    super(path, file.summary(), parameters(file));
    this.file = file;
  }

  /** One that is in no file of the user's. The ending of {@code fileName} gives its kind. */
  public static RuleFileProblem of(String name, String fileName, String text) {
    return new RuleFileProblem(name, checked(() -> ModelFile.parse(fileName, text)));
  }

  public static RuleFileProblem of(String path) {
    return ENTRIES.get(new Source(path, ModelFiles.text(path).text()));
  }

  private static <T> T checked(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (ModelException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private static String ours(ModelFile file, String name) {
    return file.settings().stream().anyMatch(setting -> setting.name().equals(name))
        ? OURS + name
        : name;
  }

  private static Parameter[] parameters(ModelFile file) {
    List<Parameter> all = new ArrayList<>();
    file.settings()
        .forEach(
            setting ->
                all.add(
                    new Parameter(
                        setting.name(),
                        setting.preset().orElse(UNSET),
                        "declared in line " + setting.line())));
    if (!file.rewards().isEmpty()) {
      all.add(
          new Parameter(
              ours(file, "rewards"),
              file.rewards().get(0),
              "the structure that is Q: " + String.join(", ", file.rewards())));
    }
    all.add(
        Parameter.auto(
            ours(file, "bin"),
            "the spacing of a distribution's values; auto is 1, or a fraction of which every q is a multiple"));
    all.add(Parameter.auto(ours(file, "time"), TableProblems.TIME.meaning()));
    Stream.of(Events.REACH, Events.AVOID, Events.LEVEL)
        .forEach(own -> all.add(new Parameter(ours(file, own.name()), "", own.meaning())));
    return all.toArray(Parameter[]::new);
  }

  @Override
  public String nameOf(String parameter) {
    return ours(file, parameter);
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    return problems.get(choice);
  }

  private Problem build(Choice choice) {
    Arguments given = arguments(choice);
    if (choice.changes().values().stream().anyMatch(value -> value.contains(" "))) {
      throw new BadInputException(
          "the value of a parameter cannot hold a blank; a reward structure may also be chosen by its number, from 1");
    }
    List<String> structures = file.rewards();
    Optional<String> rewards =
        structures.stream()
            .findFirst()
            .map(first -> structure(choice.changes().getOrDefault(ours(file, "rewards"), first)));
    Rules rules = checked(() -> file.rules(choice.changes(), rewards));
    Optional<Event.Text> text = Events.of(choice, this::nameOf);
    if (text.isPresent()) {
      Event event = checked(() -> file.event(choice.changes(), text.get()));
      return Events.problem(
          choice, text.get(), new RulePassage(rules, event), () -> RuleSolutions.of(rules, event));
    }
    Span jumps = Span.ofJumps(rules);
    Span dwells = Span.ofDwell(rules);
    if (jumps.size() == 0 && dwells.size() == 0) {
      ModelFiles.warn(
          name()
              + ": nothing in it adds to Q, so psi is 0; give a rule a q or a dwell, or add rewards");
    }
    double bin =
        given
            .optionalNumber(ours(file, "bin"))
            .orElseGet(
                () ->
                    IntStream.of(1, 2, 3, 4, 5, 10, 20, 100)
                        .mapToDouble(parts -> 1.0 / parts)
                        .filter(unit -> Span.inUnits(rules, unit))
                        .findFirst()
                        .orElse(1));
    RuleProcess process = new RuleProcess(rules, bin);
    double rate = process.jumpRate();
    double time = timeOf(given, timeParameter(), process, TableProblems.usualTime(rate));
    double increment = Math.max(jumps.size(), (dwells.greatest() - dwells.least()) / rate);
    return new Problem(
            choice,
            process,
            time,
            null,
            TableProblems.scope(Double.isFinite(increment) ? increment : 1, 0),
            () -> RuleSolutions.of(rules, bin, warning -> ModelFiles.warn(name() + ": " + warning)))
        .with(Trait.Mark.PARTLY_SOLVED, Trait.Mark.WEAK_BIAS);
  }

  private String structure(String name) {
    List<String> names = file.rewards();
    return IntStream.range(0, names.size())
        .filter(i -> !names.contains(name) && name.equals(Integer.toString(i + 1)))
        .mapToObj(names::get)
        .findFirst()
        .orElseGet(() -> Typed.choose("rewards", name, names, own -> own));
  }
}
