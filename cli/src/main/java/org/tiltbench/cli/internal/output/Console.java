package org.tiltbench.cli.internal.output;

import org.tiltbench.reports.internal.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Data goes to standard output, and everything else to standard error. */
@Command
public class Console {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  public void data(String text) {
    command.commandLine().getOut().print(text);
    command.commandLine().getOut().flush();
  }

  public void say(String line) {
    command.commandLine().getErr().println(Table.oneLine(line));
  }
}
