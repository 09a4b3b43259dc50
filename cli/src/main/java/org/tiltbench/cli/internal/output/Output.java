package org.tiltbench.cli.internal.output;

import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import picocli.CommandLine.Option;

/** A console that prints tables in the chosen format. */
public final class Output extends Console {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  public Format format = Format.TABLE;

  public void print(Table table) {
    data(format.render(table));
  }
}
