package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.options.Destination;
import org.tiltbench.cli.internal.options.Gating;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Rules;
import org.tiltbench.reports.internal.page.Report;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.samplers.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Render stored results as HTML, Markdown and CSV.")
public final class ReportCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "Result folders, those of sample and exact too, JMH files in JSON, CSV or text, or folders of such files. Several give trends.")
  private List<Path> inputs;

  @Option(
      names = "--baseline",
      paramLabel = "BASE",
      description = "Adds the comparison of the newest input with this.")
  private @Nullable Path baseline;

  @Mixin private Gating gating;
  @Mixin private Destination destination;
  @Mixin private Console console;

  @Override
  public Integer call() {
    if (baseline == null && gating.given()) {
      throw new BadInputException("--threshold and the gate's other options go with --baseline");
    }
    Rules rules = gating.rules();
    List<Source> sources = inputs.stream().map(path -> Sources.read(path, console)).toList();
    sources.stream()
        .filter(source -> source.baseline().isPresent())
        .findFirst()
        .ifPresent(
            source -> {
              throw new BadInputException(
                  source.path()
                      + ": a baseline holds too little to report; give it with --baseline");
            });
    for (Source source : sources) {
      source
          .notices()
          .forEach(
              notice -> console.say("Warning: " + source.path() + ": " + Table.oneLine(notice)));
    }
    Optional<Source> base =
        Optional.ofNullable(baseline).map(path -> Sources.comparable(path, console));
    try (ResultFolder.Claim claim = destination.claim()) {
      console.data(
          Report.write(sources, base, rules, claim.folder(), console::say).toAbsolutePath() + "\n");
    }
    return ExitCode.FINE;
  }
}
