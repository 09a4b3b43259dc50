package org.tiltbench.cli.internal;

import java.util.concurrent.Callable;
import org.tiltbench.samplers.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "figures",
    description = "Simulate the papers' figures and report them. Prints the path of the report.")
final class FiguresCommand implements Callable<Integer> {
  @Mixin private Destination destination;
  @Mixin private Effort effort;
  @Mixin private Console console;

  @Override
  public Integer call() {
    try (Workers workers = Workers.of(effort.threads)) {
      Stages stages = new Stages(effort, destination.create(), console);
      stages.figures(workers);
      console.data(stages.report().toAbsolutePath() + "\n");
    }
    return ExitCode.FINE;
  }
}
