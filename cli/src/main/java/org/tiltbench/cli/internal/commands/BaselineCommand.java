package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.benchmarks.internal.accuracy.AccuracyJobs;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.cli.internal.options.Destination;
import org.tiltbench.cli.internal.options.Effort;
import org.tiltbench.cli.internal.options.Placement;
import org.tiltbench.cli.internal.output.Campaign;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Baselines;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.stored.Verdict;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.catalogue.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "baseline",
    description =
        "Keep the verdicts and the work x squared error of a run, which hold on any machine, for compare.")
public final class BaselineCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "RESULTS",
      description = "A result folder. Without one, the suite's checks and cost benchmarks are run.")
  private @Nullable Path results;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where baseline.json goes (default: baseline).")
  private Path out = Path.of("baseline");

  @Spec private CommandSpec command;
  @Mixin private Effort effort;
  @Mixin private Console console;

  @Override
  public Integer call() {
    try (ResultFolder.Claim claim = ResultFolder.create(out).claim()) {
      return renew(claim.folder());
    }
  }

  private int renew(ResultFolder folder) {
    Path whole = results == null ? run() : results;
    // What a baseline lacks is never gated.
    Sources.unfinished(whole)
        .ifPresent(
            what -> {
              throw new BadInputException(what + ": finish it with --resume");
            });
    Source source = Sources.comparable(whole, console);
    Baseline baseline = Baselines.of(source);
    if (baseline.verdicts().isEmpty() && baseline.costs().isEmpty()) {
      throw new BadInputException(
          source.path() + ": holds only times, which no baseline keeps; compare with it directly");
    }
    Verdict standing =
        Verdict.worst(
            Stream.concat(
                baseline.verdicts().stream().map(Baseline.Standing::verdict),
                Stream.of(source.crashes().isEmpty() ? Verdict.PASS : Verdict.ERROR)));
    if (standing == Verdict.PASS) {
      console.data(
          folder
                  .write(ResultFolder.BASELINE, JsonFiles.text(baseline), console::say)
                  .toAbsolutePath()
              + "\n");
    } else {
      console.say("No baseline is written: not all of " + source.path() + " passed.");
    }
    return ExitCode.of(standing);
  }

  private Path run() {
    try (Campaign campaign =
        new Campaign(Destination.folder(null), command, effort.provenance(), false)) {
      Stages stages = new Stages(effort, campaign, console);
      stages.validateAll(new Placement());
      stages.bench(
          new AccuracyJobs(effort.profile, effort.seed, Overrides.NONE)
              .grid(Selection.all(), List.of()));
      campaign.journal().finish();
      return campaign.folder().path();
    }
  }
}
