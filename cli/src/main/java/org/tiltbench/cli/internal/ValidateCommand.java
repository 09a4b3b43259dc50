package org.tiltbench.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.tiltbench.reports.internal.page.Tables;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.faults.Faults;
import org.tiltbench.validation.internal.judge.Experiment;
import org.tiltbench.validation.internal.judge.Validation;
import org.tiltbench.validation.internal.results.ResultFolder;
import org.tiltbench.validation.internal.results.ValidationResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "validate", description = "Check samplers against exact answers.")
final class ValidateCommand implements Callable<Integer> {
  @Mixin private Pairs pairs;

  @Option(
      names = "--faults",
      description = "Run the planted faults instead; exit 0 only if every one is caught.")
  private boolean faults;

  @Mixin private Destination destination;
  @Mixin private Effort effort;
  @Mixin private Output output;

  @Override
  public Integer call() {
    try (Workers workers = Workers.of(effort.threads)) {
      Selection selection = pairs.selection();
      List<Experiment> experiments =
          faults
              ? Faults.experiments(selection, effort.profile)
              : Validation.experiments(selection, effort.profile);
      ResultFolder folder = destination.create();
      ValidationResult result = new Stages(effort, folder, output).validate(experiments, workers);
      output.print(faults ? Tables.faults(result.outcomes()) : Tables.verdicts(result.outcomes()));
      output.say("Results are in " + folder.path());
      return ExitCode.of(result.standing());
    }
  }
}
