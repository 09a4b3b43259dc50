package org.tiltbench.cli.internal.commands;

import java.util.List;
import java.util.concurrent.Callable;
import org.tiltbench.cli.internal.options.Effort;
import org.tiltbench.cli.internal.options.Pairs;
import org.tiltbench.cli.internal.options.Placement;
import org.tiltbench.cli.internal.options.Resumable;
import org.tiltbench.cli.internal.output.Campaign;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.cli.internal.output.Output;
import org.tiltbench.reports.internal.page.CheckTables;
import org.tiltbench.results.internal.stored.ValidationResult;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.faults.Faults;
import org.tiltbench.validation.internal.judge.Experiment;
import org.tiltbench.validation.internal.judge.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "validate", description = "Check samplers against exact answers.")
public final class ValidateCommand implements Callable<Integer> {
  @Mixin private Pairs pairs;

  @Option(
      names = "--faults",
      description = "Run the planted faults instead; exit 0 only if every one is caught.")
  private boolean faults;

  @Mixin private Resumable resumable;
  @Mixin private Placement placement;
  @Mixin private Effort effort;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Selection selection = pairs.selection();
    List<Experiment> experiments =
        faults
            ? Faults.experiments(selection, effort.profile)
            : Validation.experiments(selection, effort.profile);
    try (Campaign campaign = resumable.open(effort)) {
      ValidationResult result =
          new Stages(effort, campaign, output).validate(experiments, placement);
      campaign.journal().finish();
      output.print(
          faults ? CheckTables.faults(result.outcomes()) : CheckTables.verdicts(result.outcomes()));
      output.say("Results are in " + campaign.folder().path());
      return ExitCode.of(result.standing());
    }
  }
}
