package org.tiltbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.tiltbench.benchmarks.internal.Build;
import org.tiltbench.benchmarks.internal.Job;
import org.tiltbench.benchmarks.internal.Measurements;
import org.tiltbench.benchmarks.internal.Rounds;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.page.Report;
import org.tiltbench.reports.internal.page.Tables;
import org.tiltbench.reports.internal.text.JunitXml;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.faults.Faults;
import org.tiltbench.validation.internal.figures.Figures;
import org.tiltbench.validation.internal.judge.Experiment;
import org.tiltbench.validation.internal.judge.Validation;
import org.tiltbench.validation.internal.results.BenchResult;
import org.tiltbench.validation.internal.results.FigureResult;
import org.tiltbench.validation.internal.results.JsonFiles;
import org.tiltbench.validation.internal.results.Outcome;
import org.tiltbench.validation.internal.results.Provenance;
import org.tiltbench.validation.internal.results.ResultFolder;
import org.tiltbench.validation.internal.results.ValidationResult;

/** The stages that commands are made of. Each stores its results before it returns. */
record Stages(Effort effort, ResultFolder folder, Console console) {
  ValidationResult validate(List<Experiment> experiments, Workers workers) {
    AtomicInteger done = new AtomicInteger();
    ValidationResult result =
        Validation.run(
            experiments,
            effort.provenance(),
            workers,
            outcome ->
                console.say(
                    "["
                        + done.incrementAndGet()
                        + "/"
                        + experiments.size()
                        + "] "
                        + describe(outcome)
                        + String.format(Locale.ROOT, " (%.1f s)", outcome.cpuSeconds())));
    store(result, folder, console); return result; }

static void store(ValidationResult result, ResultFolder folder, Console console) {
folder.write(ResultFolder.VALIDATION, JsonFiles.text(result), console::say); folder.write(ResultFolder.JUNIT, JunitXml.of(result.outcomes()), console::say); console.say(Tables.summary(result.outcomes())); }

  private static String describe(Outcome outcome) {
    return outcome.planted()
        ? "fault " + outcome.fault() + ": " + outcome.fate()
        : String.join(" / ", outcome.problem(), outcome.sampler(), outcome.quantity().label())
            + ": "
            + outcome.standing().label();
  }

  void figures(Workers workers) {
    FigureResult result = Figures.run(effort.provenance(), workers, console::say);
    folder.write(ResultFolder.FIGURES, JsonFiles.text(result), console::say);
  }

  /** Every check and every planted fault. */
  ValidationResult validateAll(Workers workers) {
    Selection all = Selection.all();
    List<Experiment> experiments = new ArrayList<>(Validation.experiments(all, effort.profile));
    experiments.addAll(Faults.experiments(all, effort.profile));
    return validate(experiments, workers);
  }

  /** Reports all that the folder holds, and gives the page. */
  Path report() {
    return Report.write(
        List.of(Source.read(folder.path())), Optional.empty(), folder, console::say);
  }

  Measurements bench(List<Job> jobs) {
    Provenance provenance = effort.provenance();
    Measurements measurements = Rounds.run(jobs, List.of(Build.own()), console::say).get(0);
    store(measurements, provenance, "", folder);
    return measurements;
  }

  /** Runs this build and another by turns, and stores the other's results apart. */
  void benchByTurns(List<Job> jobs, Build other, ResultFolder base) {
    Provenance provenance = effort.provenance();
    List<Measurements> both = Rounds.run(jobs, List.of(other, Build.own()), console::say);
    String pairing = provenance.started() + " " + ProcessHandle.current().pid();
    store(
        both.get(0), provenance.ofJar(Path.of(other.classPath()), other.version()), pairing, base);
    store(both.get(1), provenance, pairing, folder);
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
