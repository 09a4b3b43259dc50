package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.options.Gating;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.reports.internal.gate.Gate;
import org.tiltbench.reports.internal.gate.GateFormat;
import org.tiltbench.reports.internal.gate.Rules;
import org.tiltbench.reports.internal.page.Report;
import org.tiltbench.results.internal.stored.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Gate a new result against a base: time, work x squared error, and verdicts.")
public final class CompareCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "BASE",
      description =
          "A result folder, a baseline, a JMH file in JSON, CSV or text, or a folder of such files.")
  private Path base;

  @Parameters(index = "1", paramLabel = "NEW", description = "The same.")
  private Path fresh;

  @Mixin private Gating gating;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv, json, markdown, junit, bencher or github.")
  private GateFormat format = GateFormat.TABLE;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write every format there, and a report.")
  private @Nullable Path out;

  @Mixin private Console console;

  @Override
  public Integer call() {
    Rules rules = gating.rules();
    Gate gate =
        Gate.of(Sources.comparable(base, console), Sources.comparable(fresh, console), rules);
    if (out != null) {
      try (ResultFolder.Claim claim = ResultFolder.create(out).claim()) {
        Report.write(gate, claim.folder(), console::say);
      }
    }
    console.data(format.render(gate));
    return Gating.announce(gate, console);
  }
}
