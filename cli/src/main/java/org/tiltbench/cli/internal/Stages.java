package org.tiltbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.tiltbench.benchmarks.internal.Job;
import org.tiltbench.benchmarks.internal.Measurements;
import org.tiltbench.reports.internal.JunitXml;
import org.tiltbench.reports.internal.Report;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.Tables;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.figures.Figures;
import org.tiltbench.validation.internal.judge.Experiment;
import org.tiltbench.validation.internal.judge.Validation;
import org.tiltbench.validation.internal.results.BenchResult;
import org.tiltbench.validation.internal.results.FigureResult;
import org.tiltbench.validation.internal.results.JsonFiles;
import org.tiltbench.validation.internal.results.Outcome;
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
    folder.write(ResultFolder.VALIDATION, JsonFiles.text(result), console::say);
    folder.write(ResultFolder.JUNIT, JunitXml.of(result.outcomes()), console::say);
    console.say(Tables.summary(result.outcomes()));
    return result;
  }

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

  /** Reports all that the folder holds, and gives the page. */
  Path report() {
    return Report.write(List.of(Source.read(folder.path())), folder, console::say);
  }

  Measurements bench(List<Job> jobs) {
    BenchResult result = new BenchResult(JsonFiles.FORMAT_VERSION, effort.provenance());
    Measurements measurements = Measurements.of(jobs, console::say);
    if (measurements.benchmarks() > 0) {
      folder.write(ResultFolder.JMH, measurements.json(), console::say);
      folder.write(ResultFolder.BENCH, JsonFiles.text(result), console::say);
    }
    measurements.crashes().forEach(crash -> console.say("Crashed: " + crash));
    return measurements;
  }
}
