package org.tiltbench.validation.internal.problems.tables;

import java.io.File;
import java.util.OptionalDouble;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.ring.Clock;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.plugin.Parameter;

/** A user's system as a CSV file of rates. Its name is the path. */
public final class RateFileProblem extends ProblemEntry {

  public RateFileProblem(String path) {
    super(
        path,
        "A rate table.",
        Parameter.auto(
            "clock",
            "continuous or discrete; auto is discrete if the rates' column is named probability"),
        new Parameter(
            "normalise", "false", "true scales the probabilities out of each state to sum to 1"),
        TableProblems.BIN,
        TableProblems.TIME);
  }

  /** No problem's own name looks like this. */
  public static boolean mayBe(String name) {
    return name.matches("(?s).*[./\\\\].*") || new File(name).isFile();
  }

  @Override
  public String summary() {
    TransitionTable chain = RateFiles.read(name()).chain(false, false);
    return super.summary()
        + " States: "
        + chain.dwell().size()
        + "; transitions: "
        + chain.transitions().size()
        + ".";
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    RateFile file = RateFiles.read(name());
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
    file.warnings(discrete, normalise).forEach(RateFiles::warn);
    return TableProblems.problem(choice, given, chain, OptionalDouble.empty())
        .with(new ListedStates(file.stateNames(), chain));
  }
}
