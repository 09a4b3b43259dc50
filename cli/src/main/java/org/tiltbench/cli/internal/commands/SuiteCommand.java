package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.options.Benchmarks;
import org.tiltbench.cli.internal.options.Effort;
import org.tiltbench.cli.internal.options.Gating;
import org.tiltbench.cli.internal.options.Placement;
import org.tiltbench.cli.internal.options.Resumable;
import org.tiltbench.cli.internal.output.Campaign;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.GateFormat;
import org.tiltbench.reports.internal.gate.Rules;
import org.tiltbench.reports.internal.page.CheckTables;
import org.tiltbench.reports.internal.page.Report;
import org.tiltbench.results.internal.stored.ValidationResult;
import org.tiltbench.results.internal.stored.Verdict;
import org.tiltbench.samplers.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "suite",
    description =
        "Validate, simulate the figures, benchmark and report. Prints the path of the report.")
public final class SuiteCommand implements Callable<Integer> {
  @Mixin private Resumable resumable;
  @Mixin private Placement placement;
  @Mixin private Gating gating;
  @Mixin private Effort effort;
  @Mixin private Console console;

  @Option(
      names = "--baseline",
      paramLabel = "BASE",
      description = "Also gate the results against this, as compare does.")
  private @Nullable Path baseline;

  @Override
  public Integer call() {
    if (baseline == null && gating.given()) {
      throw new BadInputException("--threshold and the gate's other options go with --baseline");
    }
    Rules rules = gating.rules();
    Optional<Source> base =
        Optional.ofNullable(baseline).map(path -> Sources.comparable(path, console));
    try (Campaign campaign = resumable.open(effort)) {
      int code = run(new Stages(effort, campaign, console), base, rules);
      campaign.journal().finish();
      return code;
    }
  }

  private int run(Stages stages, Optional<Source> base, Rules rules) {
    ValidationResult validation = stages.validateAll(placement);
    stages.figures();
    Benchmarks usual = new Benchmarks();
    Verdict benchmarks =
        stages.bench(usual.jobs(effort, false), usual.races(effort, false)).crashes().isEmpty()
            ? Verdict.PASS
            : Verdict.ERROR;
    Optional<Gate> gate =
        base.map(source -> Gate.of(source, Source.read(stages.folder().path()), rules));
    Path page =
        gate.map(made -> Report.write(made, stages.folder(), console::say))
            .orElseGet(stages::report);
    console.say(CheckTables.summary(validation.outcomes()));
    gate.ifPresent(
        made -> {
          GateFormat.TABLE.render(made).lines().forEach(console::say);
          Gating.announce(made, console);
        });
    console.data(page.toAbsolutePath() + "\n");
    return ExitCode.of(
        Verdict.worst(
            Stream.of(
                validation.standing(), benchmarks, gate.map(Gate::standing).orElse(Verdict.PASS))));
  }
}
