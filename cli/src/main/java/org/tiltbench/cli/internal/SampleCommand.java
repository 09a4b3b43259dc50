package org.tiltbench.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Choice;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.catalogue.Typed;
import org.tiltbench.validation.internal.results.Quantity;
import org.tiltbench.validation.internal.trial.Extrapolated;
import org.tiltbench.validation.internal.trial.Precision;
import org.tiltbench.validation.internal.trial.Sampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sample", description = "Estimate a quantity with one sampler.")
final class SampleCommand implements Callable<Integer> {
  private static final double USUAL_SECONDS = 60;

  /** Left out of the table, so that it fits a screen. */
  private static final Set<String> WIDE_COLUMNS =
      Set.of(
          "settings",
          "doubts",
          "family_median",
          "family_p99",
          "family_max",
          "population_bias",
          "ess_fraction",
          "streak_median",
          "streak_p99");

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

  @Mixin private Effort effort;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Problem problem = inquiry.problem();
    Question question = inquiry.question(problem, output);
    Sampling sampling = new Sampling(problem, Choice.of(sampler, settings), question);
    double moves = work == null ? sampling.work(effort.profile) : Typed.number("--work", work);
    Optional<Precision> precision = precision();
    Precision.Round round =
        (asked, count, run) ->
            axis == null
                ? sampling.asking(asked).run(count, run)
                : new Extrapolated(
                        sampling.asking(asked),
                        Typed.constant("--extrapolate axis", axis, Extrapolated.Axis.class))
                    .run(count, run);
    List<Estimate> estimates;
    try (Workers workers = Workers.of(effort.threads)) {
      Run run = new Run(new Seed(effort.seed), moves, workers);
      int count = replicas == null ? sampling.replicas() : replicas;
      estimates =
          precision.isPresent()
              ? precision.get().pursue(question, count, run, round)
              : round.run(question, count, run);
    }
    print(question, estimates, precision);
    warn(estimates);
    precision.ifPresent(aim -> tell(aim, question, estimates));
    return ExitCode.FINE;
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

  private void tell(Precision aim, Question question, List<Estimate> estimates) {
    long lacking =
        estimates.stream().filter(estimate -> !aim.reachedBy(question, estimate)).count();
    if (lacking > 0) {
      double worst =
          estimates.stream()
              .mapToDouble(estimate -> Precision.of(question, estimate))
              .max()
              .orElseThrow();
      output.say(
          "A reliable relative error of "
              + Table.rounded(aim.wanted(), 3)
              + " was not reached in "
              + lacking
              + " of "
              + estimates.size()
              + " rows within "
              + Table.rounded(aim.seconds(), 3)
              + " s. The largest is "
              + Table.rounded(worst, 2)
              + ".");
    }
  }

  private void print(Question question, List<Estimate> estimates, Optional<Precision> precision) {
    Table table =
        Table.of(estimates.stream().map(estimate -> row(question, estimate, precision)).toList());
    output.data(
        output.format.render(
            output.format == Format.TABLE
                ? table.keeping(
                    c ->
                        !WIDE_COLUMNS.contains(c)
                            && !c.startsWith("acceptance_")
                            && !c.startsWith("locality_"))
                : table,
            7));
  }

  private void warn(List<Estimate> estimates) {
    Map<String, Integer> doubts = new LinkedHashMap<>();
    estimates.forEach(
        estimate -> estimate.doubts().forEach(doubt -> doubts.merge(doubt, 1, Integer::sum)));
    doubts.forEach(
        (doubt, rows) ->
            output.say("Unreliable in " + rows + " of " + estimates.size() + " rows: " + doubt));
  }

  private static Map<String, Object> row(
      Question question, Estimate estimate, Optional<Precision> precision) {
    Quantity quantity = Quantity.of(question);
    Map<String, Object> row = new LinkedHashMap<>();
    row.put(quantity.atColumn(), estimate.at());
    row.put(quantity.valueColumn(), estimate.value());
    row.put("stderr", estimate.stderr());
    row.put("reliable", estimate.reliable());
    row.put("work", estimate.cost().work());
    row.put("cpu_seconds", estimate.cost().cpuSeconds());
    precision.ifPresent(
        aim -> {
          row.put("rel_error", Precision.of(question, estimate));
          row.put("reached", aim.reachedBy(question, estimate));
        });
    row.putAll(estimate.diagnostics().values());
    row.put(
        "settings",
        estimate.diagnostics().settings().entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining(" ")));
    row.put("doubts", String.join("; ", estimate.doubts()));
    return row;
  }
}
