package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.tiltbench.benchmarks.internal.harness.Build;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Measurements;
import org.tiltbench.benchmarks.internal.harness.Race;
import org.tiltbench.benchmarks.internal.harness.Rounds;
import org.tiltbench.cli.internal.options.Effort;
import org.tiltbench.cli.internal.options.Placement;
import org.tiltbench.cli.internal.output.Campaign;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.figures.internal.Figures;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.page.CheckTables;
import org.tiltbench.reports.internal.page.Report;
import org.tiltbench.reports.internal.text.JunitXml;
import org.tiltbench.results.internal.stored.BenchResult;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.stored.ValidationResult;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.faults.Faults;
import org.tiltbench.validation.internal.judge.Experiment;
import org.tiltbench.validation.internal.judge.Validation;
import org.tiltbench.validation.internal.run.Cluster;
import org.tiltbench.validation.internal.run.Progress;
import org.tiltbench.validation.internal.run.TrialRunner;

/** The stages that commands are made of. Each stores its results before it returns. */
record Stages(Effort effort, Campaign campaign, Console console) {
  ResultFolder folder() {
    return campaign.folder();
  }

  private Provenance provenance() {
    return campaign.journal().provenance();
  }

  ValidationResult validate(List<Experiment> experiments, Placement placement) {
    try (Workers workers = Workers.of(effort.threads);
        Cluster.Connection cluster = placement.connect()) {
      TrialRunner runner =
          Progress.of(campaign.journal().saving(cluster), line -> console.say("  " + line));
      ValidationResult result =
          Validation.run(
              experiments.stream().map(experiment -> experiment.on(runner)).toList(),
              provenance(),
              workers,
              campaign.journal(),
              console::say);
      store(result, folder(), console);
      return result;
    }
  }

  static void store(ValidationResult result, ResultFolder folder, Console console) {
    folder.write(ResultFolder.VALIDATION, JsonFiles.text(result), console::say);
    folder.write(ResultFolder.JUNIT, JunitXml.of(result.outcomes()), console::say);
    console.say(CheckTables.summary(result.outcomes()));
  }

  /** Every check and every planted fault of the profile. */
  ValidationResult validateAll(Placement placement) {
    Selection all = Selection.all();
    List<Experiment> experiments = new ArrayList<>(Validation.experiments(all, effort.profile));
    experiments.addAll(
        Faults.experiments(effort.profile == Profile.QUICK ? all.usual() : all, effort.profile));
    return validate(experiments, placement);
  }

  void figures() {
    try (Workers workers = Workers.of(effort.threads)) {
      folder()
          .write(
              ResultFolder.FIGURES,
              JsonFiles.text(Figures.run(provenance(), workers, campaign.journal(), console::say)),
              console::say);
    }
  }

  /** Reports all that the folder holds, and gives the page. */
  Path report() {
    return Report.write(Source.read(folder().path()), folder(), console::say);
  }

  Measurements bench(List<Job> jobs) {
    return bench(jobs, List.of());
  }

  Measurements bench(List<Job> jobs, List<Race> races) {
    Provenance timed = timingProvenance();
    try (Workers workers = Workers.of(effort.threads)) {
      Measurements measurements = Rounds.run(jobs, races, workers, campaign.forks(), console::say);
      store(measurements, timed, "", folder());
      return measurements;
    }
  }

  /** Runs this build and another by turns, and stores the other's results apart. */
  void benchByTurns(List<Job> jobs, Build other, ResultFolder base) {
    Provenance timed = timingProvenance();
    List<Measurements> both =
        Rounds.run(jobs, List.of(other, Build.own()), campaign.forks(), console::say);
    String pairing =
        campaign.journal().once("pairing", String.class, () -> UUID.randomUUID().toString());
    store(both.get(0), timed.ofJar(Path.of(other.classPath()), other.version()), pairing, base);
    store(both.get(1), timed, pairing, folder());
  }

  /** Trials may be resumed anywhere, but times from two machines must not be pooled. */
  private Provenance timingProvenance() {
    Provenance now = effort.provenance();
    Provenance first = campaign.journal().once("timing", Provenance.class, () -> now);
    if (!first.jvm().equals(now.jvm()) || !first.machine().equals(now.machine())) {
      throw new BadInputException(
          "--resume: the benchmarks in "
              + folder().path()
              + " were timed with "
              + first.jvm()
              + " on "
              + first.machine()
              + "; go on there, or choose another folder");
    }
    return first;
  }

  private void store(
      Measurements measurements, Provenance provenance, String pairing, ResultFolder place) {
    if (measurements.benchmarks() > 0) {
      place.write(ResultFolder.JMH, measurements.json(), console::say);
    }
    place.write(
        ResultFolder.BENCH,
        JsonFiles.text(
            new BenchResult(
                JsonFiles.FORMAT_VERSION,
                provenance,
                measurements.benchmarks(),
                pairing,
                measurements.crashes())),
        console::say);
    measurements
        .crashes()
        .forEach(
            crash ->
                console.say(
                    "Crashed in "
                        + place.path()
                        + ": "
                        + crash.benchmark()
                        + " "
                        + crash.params()
                        + ": "
                        + crash.cause()));
  }
}
