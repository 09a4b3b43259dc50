package org.tiltbench.cli.internal.commands;

import java.util.concurrent.Callable;
import org.tiltbench.cli.internal.options.Effort;
import org.tiltbench.cli.internal.options.Resumable;
import org.tiltbench.cli.internal.output.Campaign;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.cli.internal.output.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "figures",
    description = "Simulate the papers' figures and report them. Prints the path of the report.")
public final class FiguresCommand implements Callable<Integer> {
  @Mixin private Resumable resumable;
  @Mixin private Effort effort;
  @Mixin private Console console;

  @Override
  public Integer call() {
    try (Campaign campaign = resumable.open(effort)) {
      Stages stages = new Stages(effort, campaign, console);
      stages.figures();
      console.data(stages.report().toAbsolutePath() + "\n");
      campaign.journal().finish();
    }
    return ExitCode.FINE;
  }
}
