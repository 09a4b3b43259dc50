package org.tiltbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.benchmarks.internal.Job;
import org.tiltbench.benchmarks.internal.Jobs;
import org.tiltbench.benchmarks.internal.Measurements;
import org.tiltbench.reports.internal.Tables;
import org.tiltbench.reports.internal.jmh.JmhJson;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.validation.internal.results.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "bench", description = "Measure cost per accuracy and kernel speed with JMH.")
final class BenchCommand implements Callable<Integer> {
  @Mixin private Pairs pairs;

  @Option(
      names = "--lambda",
      paramLabel = "LIST",
      description = "These tilts instead of each problem's own.")
  private @Nullable String lambdas;

  @Option(
      names = "--kernels",
      description = "Time the kernels and MBAR. This is also done when nothing is selected.")
  private boolean kernels;

  @Option(
      names = "--convergence",
      description =
          "Fit the error against 1/T and 1/walkers. This is also done when nothing is selected.")
  private boolean convergence;

  @Option(
      names = "--tails",
      description =
          "Measure the cost of the box map's tail against time. This is also done when nothing is selected.")
  private boolean tails;

  @Option(
      names = "--c-baseline",
      description = "Time plain cloning beside the C baseline; needs cc.")
  private boolean againstC;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "JVMs for each benchmark; 0 runs them in this one.")
  private @Nullable Integer forks;

  @Mixin private Destination destination;
  @Mixin private Effort effort;
  @Mixin private Output output;

  @Override
  public Integer call() {
    List<Job> jobs = jobs();
    ResultFolder folder = destination.create();
    Measurements measurements = new Stages(effort, folder, output).bench(jobs);
    if (measurements.benchmarks() > 0) {
      print(JmhJson.read(folder.path().resolve(ResultFolder.JMH)));
      output.say("Results are in " + folder.path());
    }
    return measurements.crashes().isEmpty() ? ExitCode.FINE : ExitCode.UNDECIDED;
  }

  private List<Job> jobs() {
    Jobs planner =
        new Jobs(
            effort.profile,
            effort.seed,
            forks == null ? OptionalInt.empty() : OptionalInt.of(forks));
    boolean selected = pairs.given() || lambdas != null;
    boolean everything = !selected && !kernels && !convergence && !tails && !againstC;
    List<Job> jobs = new ArrayList<>();
    if (selected || everything) {
      jobs.addAll(
          planner.accuracy(
              pairs.selection(),
              lambdas == null ? List.of() : NumberLists.list("--lambda", lambdas)));
    }
    if (convergence || everything) {
      jobs.addAll(planner.convergence());
    }
    if (tails || everything) {
      jobs.addAll(planner.tails());
    }
    if (kernels || everything) {
      jobs.addAll(planner.kernels());
    }
    if (againstC) {
      jobs.addAll(planner.againstC());
    }
    return jobs;
  }

  private void print(List<JmhResult> results) {
    if (output.format != Format.TABLE) {
      output.print(Tables.metrics(results));
      return;
    }
    output.data(
        Stream.of(
                Tables.brief(Tables.costs(results)),
                Tables.exponents(results),
                Tables.tailCosts(results),
                Tables.speeds(results))
            .filter(table -> !table.rows().isEmpty())
            .map(table -> Format.TABLE.render(table, 3))
            .collect(Collectors.joining("\n")));
  }
}
