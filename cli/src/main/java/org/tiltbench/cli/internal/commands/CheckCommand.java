package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.options.Destination;
import org.tiltbench.cli.internal.options.Effort;
import org.tiltbench.cli.internal.options.Fractions;
import org.tiltbench.cli.internal.options.NumberLists;
import org.tiltbench.cli.internal.options.ProblemName;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.cli.internal.output.Output;
import org.tiltbench.reports.internal.page.CheckTables;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.stored.ValidationResult;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.judge.OutsideCheck;
import org.tiltbench.validation.internal.judge.Validation;
import org.tiltbench.validation.internal.outside.Columns;
import org.tiltbench.validation.internal.outside.CommandTemplate;
import org.tiltbench.validation.internal.outside.OutsideProgram;
import org.tiltbench.validation.internal.outside.ResultFile;
import org.tiltbench.validation.internal.outside.Submission;
import org.tiltbench.validation.internal.problems.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Check somebody else's sampler, from a file of its replicas or by running it.")
public final class CheckCommand implements Callable<Integer> {
  private static final int USUAL_REPLICAS = 16;
  private static final double USUAL_SECONDS = 60;
  private static final int MOST_FAILURES_SHOWN = 10;

  @Mixin private ProblemName named;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "lambda,psi or q,log_p or r,log_tail, or for an event log_p: a row for each replica, or for each point with its stderr.")
  private @Nullable Path file;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "OURS=THEIRS",
      description =
          "The file's own titles or places, as in lambda=-s,psi=theta or lambda=1,psi=2. A minus sign changes the sign.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--command",
      paramLabel = "WORDS",
      description =
          "A program that prints psi, or ln P of an event, with {lambda} and {seed} among its words. No shell is used.")
  private @Nullable String command;

  @Option(names = "--lambda", paramLabel = "LIST", description = "The tilts for --command.")
  private @Nullable String lambdas;

  @Option(
      names = "--replicas",
      paramLabel = "R",
      description = "Runs of --command at each tilt (default 16).")
  private @Nullable Integer replicas;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time that one run may take (default 60).")
  private @Nullable String timeout;

  @Option(
      names = "--tolerance",
      paramLabel = "SIZE",
      description = "The smallest error that a pass must have noticed: 2%% (the default), or 0.02.")
  private String tolerance = "2%";

  @Option(
      names = "--allowance",
      paramLabel = "SIZE",
      description = "The known systematic error, in the same units (default 0).")
  private String allowance = "0";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What the results call the sampler (default: outside).")
  private String name = "outside";

  @Mixin private Destination destination;
  @Mixin private Effort effort;
  @Mixin private Output output;

  @Override
  public Integer call() {
    requireOneSource();
    Problem problem = named.problem();
    Optional<Submission> given = Optional.ofNullable(file).map(path -> read(path, problem));
    boolean psi =
        !problem.hasEvent() && given.map(read -> read.quantity() == Quantity.PSI).orElse(true);
    OutsideCheck check =
        new OutsideCheck(
            problem,
            name,
            psi ? named.timeOfPsi(problem, output) : problem.time(),
            Fractions.of("--tolerance", tolerance),
            Fractions.of("--allowance", allowance));
    if (!psi && !named.timed() && !problem.hasEvent()) {
      output.say(
          "These are compared at the time "
              + Require.plain(problem.time())
              + "; --time sets another");
    }
    // A file is judged at once, so that its refusal leaves no folder behind.
    Optional<Outcome> judged = given.map(check::judge);
    Supplier<Outcome> outcome = judged.isPresent() ? judged::get : program(check);
    try (ResultFolder.Claim claim = destination.claim()) {
      ValidationResult result =
          Validation.result(effort.provenance(), List.of(outcome.get()), List.of(problem));
      Stages.store(result, claim.folder(), output);
      output.print(CheckTables.verdicts(result.outcomes()));
      output.say("Results are in " + claim.folder().path());
      return ExitCode.of(result.standing());
    }
  }

  private Submission read(Path path, Problem problem) {
    ResultFile results = new ResultFile(path, new Columns(columns, problem.hasEvent()));
    results.warnings().forEach(output::say);
    return results.submission(problem.bins());
  }

  private void requireOneSource() {
    if ((file == null) == (command == null)) {
      throw new BadInputException("give either FILE or --command");
    }
    if (command == null && (lambdas != null || replicas != null || timeout != null)) {
      throw new BadInputException("--lambda, --replicas and --timeout go with --command");
    }
    if (file == null && !columns.isEmpty()) {
      throw new BadInputException("--columns goes with FILE");
    }
    if (name.isBlank() || Catalogue.plans().stream().anyMatch(entry -> entry.name().equals(name))) {
      throw new BadInputException("--name '" + name + "' is empty, or that of another sampler");
    }
  }

  /** All that can be refused is refused before the first run. */
  private Supplier<Outcome> program(OutsideCheck check) {
    boolean event = check.problem().hasEvent();
    if ((lambdas == null) != event) {
      throw new BadInputException(
          event ? "an event goes with no --lambda" : "--command needs --lambda");
    }
    List<Double> tilts = lambdas == null ? List.of(0.0) : NumberLists.list("--lambda", lambdas);
    check.requireAnswers(tilts);
    OutsideProgram program =
        new OutsideProgram(
            CommandTemplate.parse(Objects.requireNonNull(command)),
            timeout == null ? USUAL_SECONDS : Typed.number("--timeout", timeout));
    return () -> {
      try (Workers workers = Workers.of(effort.threads)) {
        Submission submission =
            program.run(
                tilts,
                replicas == null ? USUAL_REPLICAS : replicas,
                new Seed(effort.seed),
                workers);
        submission.failures().stream()
            .limit(MOST_FAILURES_SHOWN)
            .forEach(failure -> output.say("The program failed: " + failure));
        return check.judge(event ? submission.as(Quantity.LOG_REACH) : submission);
      }
    };
  }
}
