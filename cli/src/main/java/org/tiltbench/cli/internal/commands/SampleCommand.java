package org.tiltbench.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.options.Effort;
import org.tiltbench.cli.internal.options.Fractions;
import org.tiltbench.cli.internal.options.Inquiry;
import org.tiltbench.cli.internal.options.Placement;
import org.tiltbench.cli.internal.options.Resumable;
import org.tiltbench.cli.internal.output.Campaign;
import org.tiltbench.cli.internal.output.EstimateTable;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.cli.internal.output.Output;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.stored.SampleResult;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.run.Cluster;
import org.tiltbench.validation.internal.run.Extrapolated;
import org.tiltbench.validation.internal.run.Precision;
import org.tiltbench.validation.internal.run.Progress;
import org.tiltbench.validation.internal.run.Sampling;
import org.tiltbench.validation.internal.run.TrialRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sample", description = "Estimate a quantity with one sampler.")
public final class SampleCommand implements Callable<Integer> {
  private static final double USUAL_SECONDS = 60;

  @Mixin private Inquiry inquiry;

  @Option(
      names = "--sampler",
      required = true,
      paramLabel = "NAME",
      description = "A name from 'tiltbench list'.")
  private String sampler;

  @Option(
      names = {"-s", "--setting"},
      paramLabel = "NAME=VALUE",
      description = "Changes a setting of the sampler.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--replicas",
      paramLabel = "R",
      description = "Independent replicas to pool (default 8 for psi by cloning, else 1).")
  private @Nullable Integer replicas;

  @Option(
      names = "--work",
      paramLabel = "MOVES",
      description = "Moves for each replica, which fix the settings left on auto.")
  private @Nullable String work;

  @Option(
      names = "--extrapolate",
      paramLabel = "AXIS",
      description = "Run at five sizes, and take psi to infinite walkers or time.")
  private @Nullable String axis;

  @Option(
      names = "--rel-error",
      paramLabel = "E",
      description = "Raise the work until the relative error is this small: 0.01, or 1%%.")
  private @Nullable String relativeError;

  @Option(
      names = "--max-seconds",
      paramLabel = "S",
      description = "The time that --rel-error may take (default 60).")
  private @Nullable String seconds;

  @Mixin private Resumable resumable;
  @Mixin private Placement placement;
  @Mixin private Effort effort;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Problem problem = inquiry.problem();
    Sampling sampling =
        new Sampling(problem, Choice.of(sampler, settings), inquiry.question(problem, output));
    if (!resumable.given()) {
      sample(sampling, UnaryOperator.identity()).print(output);
      return ExitCode.FINE;
    }
    try (Campaign campaign = resumable.open(effort)) {
      EstimateTable table = sample(sampling, campaign.journal()::saving);
      table.print(output);
      SampleResult result =
          new SampleResult(
              JsonFiles.FORMAT_VERSION,
              campaign.journal().provenance(),
              problem.choice().label(),
              sampling.sampler().label(),
              table.query().quantity(),
              table.query().time(),
              table.stored());
      campaign.folder().write(ResultFolder.SAMPLE, JsonFiles.text(result), output::say);
      campaign.folder().write("sample.csv", Format.CSV.render(table.all()), output::say);
      campaign.journal().finish();
    }
    return ExitCode.FINE;
  }

  private EstimateTable sample(Sampling asked, UnaryOperator<TrialRunner> saving) {
    double moves = work == null ? asked.work(effort.profile) : Typed.number("--work", work);
    int count = replicas == null ? asked.replicas() : replicas;
    Optional<Precision> precision = precision();
    Optional<Extrapolated.Axis> along =
        Optional.ofNullable(axis)
            .map(name -> Typed.constant("--extrapolate axis", name, Extrapolated.Axis.class));
    try (Workers workers = Workers.of(effort.threads);
        Cluster.Connection cluster = placement.connect()) {
      Sampling sampling = asked.on(Progress.of(saving.apply(cluster), output::say));
      Precision.Round round =
          (query, many, run) ->
              along.isEmpty()
                  ? sampling.asking(query).run(many, run)
                  : new Extrapolated(sampling.asking(query), along.get()).run(many, run);
      Run run = new Run(new Seed(effort.seed), moves, workers);
      List<Estimate> estimates =
          precision.isPresent()
              ? precision.get().pursue(asked.query(), count, run, round)
              : round.run(asked.query(), count, run);
      // An extrapolation is of the limit, whatever times it ran for.
      return new EstimateTable(
          along.isEmpty()
              ? asked.query()
              : PsiQuery.of(asked.query().points(), Double.POSITIVE_INFINITY),
          estimates,
          precision);
    }
  }

  private Optional<Precision> precision() {
    if (relativeError == null) {
      if (seconds != null) {
        throw new BadInputException("--max-seconds goes with --rel-error");
      }
      return Optional.empty();
    }
    if (work != null) {
      throw new BadInputException("--rel-error chooses the work, so it does not go with --work");
    }
    return Optional.of(
        new Precision(
            Fractions.of("--rel-error", relativeError),
            seconds == null ? USUAL_SECONDS : Typed.number("--max-seconds", seconds)));
  }
}
