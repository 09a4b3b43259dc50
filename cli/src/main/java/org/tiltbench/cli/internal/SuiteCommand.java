package org.tiltbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tiltbench.benchmarks.internal.Job;
import org.tiltbench.benchmarks.internal.Jobs;
import org.tiltbench.reports.internal.Tables;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.faults.Faults;
import org.tiltbench.validation.internal.judge.Experiment;
import org.tiltbench.validation.internal.judge.Validation;
import org.tiltbench.validation.internal.results.ValidationResult;
import org.tiltbench.validation.internal.results.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "suite",
    description =
        "Validate, simulate the figures, benchmark and report. Prints the path of the report.")
final class SuiteCommand implements Callable<Integer> {
  @Mixin private Destination destination;
  @Mixin private Effort effort;
  @Mixin private Console console;

  @Override
  public Integer call() {
    Selection all = Selection.all();
    Stages stages;
    ValidationResult validation;
    try (Workers workers = Workers.of(effort.threads)) {
      stages = new Stages(effort, destination.create(), console);
      List<Experiment> experiments = new ArrayList<>(Validation.experiments(all, effort.profile));
      experiments.addAll(Faults.experiments(all, effort.profile));
      validation = stages.validate(experiments, workers);
      stages.figures(workers);
    }
    Jobs planner = new Jobs(effort.profile, effort.seed, OptionalInt.empty());
    List<Job> jobs = new ArrayList<>(planner.accuracy(all, List.of()));
    jobs.addAll(planner.convergence());
    jobs.addAll(planner.tails());
    jobs.addAll(planner.kernels());
    Verdict benchmarks = stages.bench(jobs).crashes().isEmpty() ? Verdict.PASS : Verdict.ERROR;
    Path page = stages.report();
    console.say(Tables.summary(validation.outcomes()));
    console.data(page.toAbsolutePath() + "\n");
    return ExitCode.of(Verdict.worst(Stream.of(validation.standing(), benchmarks)));
  }
}
