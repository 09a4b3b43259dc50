package org.tiltbench.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.tables.RateFileProblem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name one problem. */
public final class ProblemName {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description =
          "A name from 'tiltbench list', or the path of a rate table, a lattice file or a PRISM file.")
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
          "For psi, the finite-time value instead of the limit. For an event, its limit. Otherwise the observation time.")
  private @Nullable String time;

  @Option(
      names = "--start",
      paramLabel = "STATE",
      description = "Where finite times begin in a rate table, in place of the stationary law.")
  private @Nullable String start;

  @Mixin private EventOptions events = new EventOptions();

  public Problem problem() {
    List<Choice> choices = events.on(choice());
    if (choices.size() > 1) {
      throw new BadInputException(
          "this command takes one event: give --property in place of --properties");
    }
    return Catalogue.problem(choices.get(0));
  }

  /** The same, where a parameter may be a list. */
  Sweep sweep() {
    return Sweep.of(events.on(choice()));
  }

  private Choice choice() {
    ProblemEntry entry = Catalogue.problemEntry(name);
    if (start != null && !(entry instanceof RateFileProblem)) {
      throw new BadInputException(
          "--start is for a rate table; a file of rules states its own start, and a built-in problem begins in its stationary state");
    }
    Choice choice =
        Choice.of(
            name,
            Stream.concat(
                    changes.stream(),
                    Stream.ofNullable(start)
                        .map(state -> "start=" + state.strip().replace(" ", "%20")))
                .toList());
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
        || Sweep.isList(
            Choice.of(name, changes)
                .changes()
                .getOrDefault(Catalogue.problemEntry(name).timeParameter(), ""));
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
