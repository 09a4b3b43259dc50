package org.tiltbench.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Choice;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.catalogue.ProblemEntry;
import org.tiltbench.validation.internal.catalogue.Typed;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a problem and a quantity. */
final class Inquiry {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A name from 'tiltbench list'.")
  private String name;

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      description = "Changes a parameter of the problem.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--lambda",
      paramLabel = "LIST",
      description = "psi at these tilts: 0.1,0.5 or from:to:step.")
  private @Nullable String lambdas;

  @Option(
      names = "--distribution",
      description = "ln P of each value or bin of Q, over the support or down to P = 1e-16.")
  private boolean distribution;

  @Option(
      names = "--range",
      paramLabel = "FROM:TO",
      description = "Another span for --distribution.")
  private @Nullable String range;

  @Option(names = "--tail", paramLabel = "LIST", description = "ln P(Q > r) at these thresholds.")
  private @Nullable String thresholds;

  @Option(
      names = "--rate-function",
      paramLabel = "LIST",
      description = "The Legendre transform of psi at these values of Q/T.")
  private @Nullable String currents;

  @Option(
      names = "--time",
      paramLabel = "T",
      description =
          "With --lambda, the finite-time value instead of the limit. Otherwise the observation time.")
  private @Nullable String time;

  Problem problem() {
    ProblemEntry entry = Catalogue.problemEntry(name);
    Choice choice = Choice.of(name, changes);
    if (time == null) {
      return entry.create(choice);
    }
    if (choice.changes().containsKey(entry.timeParameter())) {
      throw new BadInputException(
          "--time and -p " + entry.timeParameter() + " both set the time; give one");
    }
    Require.time("--time", Typed.number("--time", time));
    return entry.create(choice.with(entry.timeParameter(), time));
  }

  /** Whether --time was given. */
  boolean timed() {
    return time != null;
  }

  /** Whether any option of a quantity was given. */
  boolean asks() {
    return lambdas != null
        || distribution
        || thresholds != null
        || currents != null
        || range != null
        || time != null;
  }

  Question question(Problem problem, Console console) {
    if (Collections.frequency(
            List.of(lambdas != null, distribution, thresholds != null, currents != null), true)
        != 1) {
      throw new BadInputException(
          "give exactly one of --lambda, --distribution, --tail and --rate-function");
    }
    if (range != null && !distribution) {
      throw new BadInputException("--range goes with --distribution");
    }
    if (lambdas != null) {
      List<Double> tilts = NumberLists.list("--lambda", lambdas);
      if (time == null && !problem.hasLimit()) {
        console.say(
            name
                + " has no long-time limit here, so this is psi_T at time "
                + Require.plain(problem.time()));
      }
      return time == null && problem.hasLimit()
          ? new Question.Psi(tilts)
          : new Question.FiniteTimePsi(tilts, problem.time());
    }
    if (currents != null) {
      return new Question.RateFunction(
          NumberLists.list("--rate-function", currents), problem.time());
    }
    if (thresholds != null) {
      return new Question.Tail(NumberLists.list("--tail", thresholds), problem.time());
    }
    return new Question.Distribution(
        range == null ? problem.support() : NumberLists.span("--range", range, problem.bins()),
        problem.time());
  }
}
