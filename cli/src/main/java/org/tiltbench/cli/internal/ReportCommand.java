package org.tiltbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tiltbench.reports.internal.Report;
import org.tiltbench.reports.internal.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Render stored results as HTML, Markdown and CSV.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Result folders or JMH JSON files.")
  private List<Path> inputs;

  @Mixin private Destination destination;
  @Mixin private Console console;

  @Override
  public Integer call() {
    List<Source> sources = inputs.stream().map(Source::read).toList();
    console.data(Report.write(sources, destination.create(), console::say).toAbsolutePath() + "\n");
    return ExitCode.FINE;
  }
}
