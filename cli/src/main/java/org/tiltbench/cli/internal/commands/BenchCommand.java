package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.benchmarks.internal.harness.Build;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Measurements;
import org.tiltbench.benchmarks.internal.harness.Race;
import org.tiltbench.cli.internal.options.Benchmarks;
import org.tiltbench.cli.internal.options.Effort;
import org.tiltbench.cli.internal.options.Gating;
import org.tiltbench.cli.internal.options.Resumable;
import org.tiltbench.cli.internal.options.Sweep;
import org.tiltbench.cli.internal.output.Campaign;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.cli.internal.output.Output;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.GateFormat;
import org.tiltbench.reports.internal.gate.Rules;
import org.tiltbench.reports.internal.jmh.JmhFiles;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.page.BenchTables;
import org.tiltbench.reports.internal.page.Calibration;
import org.tiltbench.reports.internal.page.Gains;
import org.tiltbench.reports.internal.page.Ladder;
import org.tiltbench.reports.internal.page.Ranking;
import org.tiltbench.reports.internal.page.Report;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.samplers.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description =
        "Rank samplers, and measure cost per accuracy and kernel speed, with JMH. With nothing chosen, those of the suite run.")
public final class BenchCommand implements Callable<Integer> {
  @Mixin private Benchmarks benchmarks;

  @Option(
      names = "--against",
      paramLabel = "JAR",
      description =
          "Run another build's forks by turns with this one's, and gate this one against it.")
  private @Nullable Path against;

  @Mixin private Gating gating;
  @Mixin private Resumable resumable;
  @Mixin private Effort effort;
  @Mixin private Output output;

  @Override
  public Integer call() {
    if (against == null && gating.given()) {
      throw new BadInputException("--threshold and the gate's other options go with --against");
    }
    Optional<Build> other = Optional.ofNullable(against).map(Build::of);
    Rules rules = gating.rules();
    List<Job> jobs = benchmarks.jobs(effort, other.isPresent());
    List<Race> races = benchmarks.races(effort, other.isPresent());
    try (Campaign campaign = resumable.open(effort)) {
      Stages stages = new Stages(effort, campaign, output);
      int code =
          other.isPresent()
              ? compare(stages, jobs, other.get(), rules)
              : measure(stages, jobs, races);
      campaign.journal().finish();
      return code;
    }
  }

  private int measure(Stages stages, List<Job> jobs, List<Race> races) {
    Path folder = stages.folder().path();
    Measurements measurements = stages.bench(jobs, races);
    if (measurements.benchmarks() > 0) {
      print(Source.of(folder, JmhFiles.read(folder.resolve(ResultFolder.JMH))));
      output.say("Results are in " + folder);
    }
    return measurements.crashes().isEmpty() ? ExitCode.FINE : ExitCode.UNDECIDED;
  }

  private int compare(Stages stages, List<Job> jobs, Build other, Rules rules) {
    ResultFolder folder = stages.folder();
    ResultFolder base = ResultFolder.create(folder.path().resolve("base"));
    stages.benchByTurns(jobs, other, base);
    Gate gate = Gate.of(Source.read(base.path()), Source.read(folder.path()), rules);
    Report.write(gate, folder, output::say);
    output.data(GateFormat.valueOf(output.format.name()).render(gate));
    output.say("Results are in " + folder.path());
    return Gating.announce(gate, output);
  }

  private void print(Source source) {
    List<JmhResult> results = source.benchmarks();
    if (output.format != Format.TABLE) {
      List<String> swept = benchmarks.swept();
      output.print(
          swept.isEmpty()
              ? BenchTables.metrics(results)
              : Sweep.stacked(
                  swept,
                  results.stream().map(result -> result.param("problem")).toList(),
                  results.stream().map(result -> BenchTables.metrics(List.of(result))).toList()));
      return;
    }
    Ranking ranking = Ranking.of(List.of(source));
    output.data(
        Stream.of(
                BenchTables.brief(BenchTables.costs(results)),
                Calibration.table(results),
                Calibration.ofCorpus(results),
                Gains.of(results),
                Ladder.times(results),
                BenchTables.exponents(results),
                BenchTables.tailCosts(results),
                BenchTables.speeds(results),
                ranking.tooShort() ? Table.of(List.of()) : ranking.standings(sampler -> true),
                ranking.brief(false),
                ranking.brief(true))
            .filter(table -> !table.rows().isEmpty())
            .map(table -> Format.TABLE.render(table, 3))
            .collect(Collectors.joining("\n")));
    if (ranking.tooShort()) {
      output.say(Ranking.TOO_SHORT);
    }
  }
}
