package org.tiltbench.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name one problem. */
public final class ProblemName {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "A name from 'tiltbench list', or the path of a rate table.")
  private String name;

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      description =
          "Changes a parameter of the problem. For exact and sample, a,b,c or from:to:step is a sweep.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "T",
      description =
          "For psi, the finite-time value instead of the limit. Otherwise the observation time.")
  private @Nullable String time;

  public Problem problem() {
    return Catalogue.problem(choice());
  }

  /** The same, where a parameter may be a list. */
  Sweep sweep() {
    return Sweep.of(choice());
  }

  private Choice choice() {
    ProblemEntry entry = Catalogue.problemEntry(name);
    Choice choice = Choice.of(name, changes);
    if (time == null) {
      return choice;
    }
    if (choice.changes().containsKey(entry.timeParameter())) {
      throw new BadInputException(
          "--time and -p " + entry.timeParameter() + " both set the time; give one");
    }
    Require.time("--time", Typed.number("--time", time));
    return choice.with(entry.timeParameter(), time);
  }

  /** Whether --time was given, or the time is swept: the limit would be the same in every row. */
  public boolean timed() {
    return time != null
        || Choice.of(name, changes)
            .changes()
            .getOrDefault(Catalogue.problemEntry(name).timeParameter(), "")
            .matches("(?s).*[,:].*");
  }

  /** The time at which ψ is meant, which is infinite for the limit. */
  public double timeOfPsi(Problem problem, Console console) {
    if (!timed() && !problem.hasLimit()) {
      console.say(
          name
              + " has no long-time limit here, so this is psi_T at time "
              + Require.plain(problem.time()));
    }
    return !timed() && problem.hasLimit() ? Double.POSITIVE_INFINITY : problem.time();
  }
}
