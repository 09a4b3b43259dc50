package org.tiltbench.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Choice;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.catalogue.Typed;
import org.tiltbench.validation.internal.results.Quantity;
import org.tiltbench.validation.internal.trial.Sampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sample", description = "Estimate a quantity with one sampler.")
final class SampleCommand implements Callable<Integer> {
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

  @Mixin private Effort effort;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Problem problem = inquiry.problem();
    Question question = inquiry.question(problem, output);
    Sampling sampling = new Sampling(problem, Choice.of(sampler, settings), question);
    double moves = work == null ? sampling.work(effort.profile) : Typed.number("--work", work);
    List<Estimate> estimates;
    try (Workers workers = Workers.of(effort.threads)) {
      Run run = new Run(new Seed(effort.seed), moves, workers);
      estimates = sampling.run(replicas == null ? sampling.replicas() : replicas, run);
    }
    Table table =
        Table.of(estimates.stream().map(estimate -> row(Quantity.of(question), estimate)).toList());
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
    Map<String, Integer> doubts = new LinkedHashMap<>();
    estimates.forEach(
        estimate -> estimate.doubts().forEach(doubt -> doubts.merge(doubt, 1, Integer::sum)));
    doubts.forEach(
        (doubt, rows) ->
            output.say("Unreliable in " + rows + " of " + estimates.size() + " rows: " + doubt));
    return ExitCode.FINE;
  }

  private static Map<String, Object> row(Quantity quantity, Estimate estimate) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put(quantity.atColumn(), estimate.at());
    row.put(quantity.valueColumn(), estimate.value());
    row.put("stderr", estimate.stderr());
    row.put("reliable", estimate.reliable());
    row.put("work", estimate.cost().work());
    row.put("cpu_seconds", estimate.cost().cpuSeconds());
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
