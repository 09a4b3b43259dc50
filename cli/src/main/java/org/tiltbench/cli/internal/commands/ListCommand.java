package org.tiltbench.cli.internal.commands;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.cli.internal.output.Output;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Entry;
import org.tiltbench.validation.internal.choices.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "List the pairs of problem and sampler that run, or explain one name.")
public final class ListCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A problem, a model file or a sampler.")
  private @Nullable String name;

  @Mixin private Output output;

  @Override
  public Integer call() {
    if (name == null) {
      output.print(
          new Table(
              List.of("problem", "sampler"),
              Selection.all().pairs().stream()
                  .map(
                      pair ->
                          List.<Object>of(pair.problem().choice().name(), pair.sampler().name()))
                  .toList()));
      return ExitCode.FINE;
    }

    Entry entry =
        Catalogue.namesTable(name)
            ? Catalogue.problemEntry(name)
            : Typed.choose("name", name, Catalogue.entries(), Entry::name);
    if (output.format == Format.TABLE) {
      output.data(Table.oneLine(entry.name() + ": " + entry.summary()) + "\n\n");
    }
    output.print(
        new Table(
            List.of("parameter", "default", "meaning"),
            entry.parameters().stream()
                .map(p -> List.<Object>of(p.name(), p.preset(), p.meaning()))
                .toList()));
    return ExitCode.FINE;
  }
}
