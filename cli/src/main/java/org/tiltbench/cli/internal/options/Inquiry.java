package org.tiltbench.cli.internal.options;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.questions.ReachQuery;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments that name a problem and a quantity. */
public final class Inquiry {
  @Mixin private ProblemName named = new ProblemName();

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
      names = "--cumulants",
      paramLabel = "N",
      description =
          "The mean of Q in unit time, its variance and so on: up to 4 by exact, and 2 by sample.")
  private @Nullable Integer orders;

  /** How many cumulants are asked for, if any. */
  public OptionalInt cumulants() {
    if (orders != null && asks()) {
      throw new BadInputException("--cumulants goes with no other quantity and no --time");
    }
    return orders == null ? OptionalInt.empty() : OptionalInt.of(orders);
  }

  public Sweep sweep() {
    return named.sweep();
  }

  public boolean timed() {
    return named.timed();
  }

  /** Whether any option of a quantity was given. */
  public boolean asks() {
    return lambdas != null
        || distribution
        || thresholds != null
        || currents != null
        || range != null
        || timed();
  }

  public Query query(Problem problem, Console console) {
    if (!problem.hasEvent()) {
      return Query.of(question(problem, console));
    }
    if (distribution
        || Stream.of(lambdas, thresholds, currents, range).anyMatch(Objects::nonNull)) {
      throw new BadInputException("an event goes with no other quantity");
    }
    return new ReachQuery(problem.time());
  }

  private Question question(Problem problem, Console console) {
    if (Collections.frequency(
            List.of(lambdas != null, distribution, thresholds != null, currents != null), true)
        != 1) {
      throw new BadInputException(
          "give exactly one of --lambda, --distribution, --tail, --rate-function, --cumulants and --reach");
    }
    if (range != null && !distribution) {
      throw new BadInputException("--range goes with --distribution");
    }
    if (lambdas != null) {
      return PsiQuery.of(NumberLists.list("--lambda", lambdas), named.timeOfPsi(problem, console))
          .question();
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
