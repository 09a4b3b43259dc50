package org.tiltbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Entry;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.catalogue.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "List the pairs of problem and sampler that run, or explain one name.")
final class ListCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A problem, a rate table or a sampler.")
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
    List<Entry> entries = new ArrayList<>(Catalogue.problems());
    entries.addAll(Catalogue.samplers());
    Entry entry =
        Catalogue.namesTable(name)
            ? Catalogue.problemEntry(name)
            : Typed.choose("name", name, entries, Entry::name);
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
