package org.tiltbench.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.options.Effort;
import org.tiltbench.cli.internal.options.Fractions;
import org.tiltbench.cli.internal.options.Inquiry;
import org.tiltbench.cli.internal.options.Placement;
import org.tiltbench.cli.internal.options.Resumable;
import org.tiltbench.cli.internal.options.Sweep;
import org.tiltbench.cli.internal.output.Campaign;
import org.tiltbench.cli.internal.output.EstimateTable;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.cli.internal.output.Output;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.stored.SampleResult;
import org.tiltbench.results.internal.stored.SweepResult;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Fluctuations;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.run.Cluster;
import org.tiltbench.validation.internal.run.Contest;
import org.tiltbench.validation.internal.run.Extrapolated;
import org.tiltbench.validation.internal.run.Precision;
import org.tiltbench.validation.internal.run.Progress;
import org.tiltbench.validation.internal.run.Sampling;
import org.tiltbench.validation.internal.run.TrialRunner;
import org.tiltbench.validation.internal.run.Witnesses;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = "Estimate a quantity, with a sampler of your choice or of its own.")
public final class SampleCommand implements Callable<Integer> {
  private static final double WORK_OF_CUMULANTS = 2e8;
  private static final double USUAL_SECONDS = 60;

  /** Witnesses and rival starts take less than this many times the work. */
  private static final double OVERSPENT = 3;

  @Mixin private Inquiry inquiry;

  @Option(
      names = "--sampler",
      paramLabel = "NAME",
      description =
          "A name from 'tiltbench list'. By default pilot runs choose one, and the others check it.")
  private @Nullable String sampler;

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
      description =
          "The time that --rel-error may take (default 60), or a run with no --sampler (default 30).")
  private @Nullable String seconds;

  @Mixin private Resumable resumable;
  @Mixin private Placement placement;
  @Mixin private Effort effort;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Sweep sweep = inquiry.sweep();
    if (inquiry.cumulants().isPresent()) {
      output.print(
          sweep.stacked(
              sweep.problems().stream()
                  .map(problem -> cumulantsOf(problem, inquiry.cumulants().getAsInt()))
                  .toList()));
      return ExitCode.FINE;
    }
    List<Query> queries =
        sweep.problems().stream().map(problem -> inquiry.query(problem, output)).toList();
    if (!resumable.given()) {
      sampleAll(sweep, queries, UnaryOperator.identity());
      return ExitCode.FINE;
    }
    try (Campaign campaign = resumable.open(effort)) {
      List<EstimateTable> tables = sampleAll(sweep, queries, campaign.journal()::saving);
      List<SampleResult> results =
          IntStream.range(0, tables.size())
              .mapToObj(
                  i ->
                      new SampleResult(
                          JsonFiles.FORMAT_VERSION,
                          campaign.journal().provenance(),
                          sweep.problems().get(i).choice().label(),
                          sampler == null ? Contest.NAME : Choice.of(sampler, settings).label(),
                          tables.get(i).query().quantity(),
                          tables.get(i).query().time(),
                          tables.get(i).stored()))
              .toList();
      ResultFolder folder = campaign.folder();
      boolean one = sweep.single();
      folder.write(
          one ? ResultFolder.SAMPLE : ResultFolder.SWEEP,
          JsonFiles.text(one ? results.get(0) : new SweepResult(JsonFiles.FORMAT_VERSION, results)),
          output::say);
      folder.retire(one ? ResultFolder.SWEEP : ResultFolder.SAMPLE, output::say);
      folder.write(
          "sample.csv",
          Format.CSV.render(sweep.stacked(tables.stream().map(EstimateTable::all).toList())),
          output::say);
      campaign.journal().finish();
    }
    return ExitCode.FINE;
  }

  private Table cumulantsOf(Problem problem, int orders) {
    if (resumable.given()
        || (sampler != null && !sampler.equals("direct"))
        || !settings.isEmpty()
        || Stream.of(replicas, axis, relativeError, seconds).anyMatch(Objects::nonNull)) {
      throw new BadInputException(
          "--cumulants come from natural paths, and take only --work, --seed and --threads");
    }
    if (!(problem.model() instanceof MarkovSystem system)) {
      throw new BadInputException("--cumulants needs a Markov system");
    }
    try (Workers workers = Workers.of(effort.threads)) {
      List<Estimate> estimates =
          Fluctuations.of(
              system,
              orders,
              new Run(
                  new Seed(effort.seed).child(problem.choice().label()),
                  moves(WORK_OF_CUMULANTS * effort.profile.effort()),
                  workers));
      estimates.get(0).doubts().forEach(doubt -> output.say("Unreliable: " + doubt));
      return new Table(
          List.of("order", "cumulant", "stderr", "reliable", "work", "cpu_seconds"),
          estimates.stream()
              .map(
                  one ->
                      List.<Object>of(
                          one.at(),
                          one.value(),
                          one.stderr(),
                          one.reliable(),
                          one.cost().work(),
                          one.cost().cpuSeconds()))
              .toList());
    }
  }

  private List<EstimateTable> sampleAll(
      Sweep sweep, List<Query> queries, UnaryOperator<TrialRunner> saving) {
    List<Problem> problems = sweep.problems();
    // The problems of a sweep get streams of their own, so that their errors are independent.
    List<EstimateTable> tables =
        IntStream.range(0, problems.size())
            .mapToObj(
                i ->
                    sample(
                        problems.get(i),
                        queries.get(i),
                        sweep.single()
                            ? new Seed(effort.seed)
                            : new Seed(effort.seed).child(problems.get(i).choice().label()),
                        saving))
            .toList();
    output.data(
        output.format.render(
            sweep.stacked(tables.stream().map(table -> table.in(output.format)).toList()), 7));
    IntStream.range(0, problems.size())
        .forEach(
            i -> tables.get(i).remark(line -> output.say(sweep.heading(problems.get(i)) + line)));
    return tables;
  }

  private EstimateTable sample(
      Problem problem, Query query, Seed seed, UnaryOperator<TrialRunner> saving) {
    if (sampler == null && (axis != null || replicas != null || !settings.isEmpty())) {
      throw new BadInputException("-s, --replicas and --extrapolate go with --sampler");
    }
    Optional<Precision> precision = precision(query);
    try (Workers workers = Workers.of(effort.threads);
        Cluster.Connection cluster = placement.connect()) {
      TrialRunner runner = Progress.of(saving.apply(cluster), output::say);
      if (sampler == null) {
        return new EstimateTable(
            problem,
            query,
            answer(
                query,
                1,
                new Run(seed, moves(Contest.FIRST_WORK), workers),
                precision,
                new Contest(problem, runner)),
            precision);
      }
      Sampling sampling = new Sampling(problem, Choice.of(sampler, settings), query, runner);
      double usual = sampling.work(effort.profile);
      Run run =
          new Run(
              seed,
              moves(precision.isPresent() ? Math.min(usual, Precision.FIRST_WORK) : usual),
              workers);
      int count = replicas == null ? sampling.replicas() : replicas;
      if (axis == null) {
        return new EstimateTable(
            problem,
            query,
            answer(query, count, run, precision, new Witnesses(sampling)),
            precision);
      }
      Extrapolated.Axis along = Typed.constant("--extrapolate axis", axis, Extrapolated.Axis.class);
      // An extrapolation is of the limit, whatever times it ran for.
      return new EstimateTable(
          problem,
          PsiQuery.of(query.points(), Double.POSITIVE_INFINITY),
          answer(
              query,
              count,
              run,
              precision,
              (open, many, own) -> new Extrapolated(sampling.asking(open), along).run(many, own)),
          precision);
    }
  }

  private double moves(double usual) {
    return work == null ? usual : Typed.number("--work", work);
  }

  private List<Estimate> answer(
      Query query, int count, Run run, Optional<Precision> precision, Precision.Round round) {
    if (precision.isPresent()) {
      return precision.get().pursue(query, count, run, round);
    }
    List<Estimate> estimates = round.run(query, count, run);
    double times =
        estimates.stream().mapToLong(one -> one.cost().work()).max().orElse(0)
            / (count * run.work());
    if (times > OVERSPENT && axis == null) {
      output.say(
          "This took "
              + Table.rounded(times, 2)
              + " times the work asked for: the sampler's least sizes, its settings or the rates under the tilt need that much.");
    }
    return estimates;
  }

  private Optional<Precision> precision(Query query) {
    if (relativeError == null && (sampler != null || work != null)) {
      if (seconds != null) {
        throw new BadInputException(
            "--max-seconds goes with --rel-error, or with neither --sampler nor --work");
      }
      return Optional.empty();
    }
    if (work != null) {
      throw new BadInputException("--rel-error chooses the work, so it does not go with --work");
    }
    double most =
        seconds != null
            ? Typed.number("--max-seconds", seconds)
            : sampler == null ? Contest.USUAL_SECONDS : USUAL_SECONDS;
    return Optional.of(
        relativeError == null
            ? Precision.usual(query, most)
            : new Precision(Fractions.of("--rel-error", relativeError), most));
  }
}
