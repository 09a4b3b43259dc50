package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.options.Destination;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.page.Report;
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
      description = "Result folders, or JMH files in JSON or CSV. Several give trends.")
  private List<Path> inputs;

  @Option(
      names = "--baseline",
      paramLabel = "BASE",
      description = "Adds the comparison of the newest input with this.")
  private @Nullable Path baseline;

  @Mixin private Destination destination;
  @Mixin private Console console;

  @Override
  public Integer call() {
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
    Optional<Source> base =
        Optional.ofNullable(baseline).map(path -> Sources.comparable(path, console));
    try (ResultFolder.Claim claim = destination.claim()) {
      console.data(
          Report.write(sources, base, claim.folder(), console::say).toAbsolutePath() + "\n");
    }
    return ExitCode.FINE;
  }
}
