package org.tiltbench.reports.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.jmh.JmhFiles;
import org.tiltbench.reports.internal.jmh.JmhFolder;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.results.internal.stored.BenchResult;
import org.tiltbench.results.internal.stored.ExactCurve;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.FigureResult;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.stored.ValidationResult;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.results.internal.text.TextFile;

/**
 * One input of a report or a comparison: a result folder, JMH files or a baseline.
 *
 * @param path as it was given
 * @param baseline present only if that is all there is
 * @param notices what a reader should know of how it was read
 */
public record Source(
    Path path,
    Optional<ValidationResult> validation,
    Optional<BenchResult> bench,
    List<JmhResult> benchmarks,
    Optional<FigureResult> drawn,
    Optional<Baseline> baseline,
    Answers answers,
    List<String> notices) {
  private static Source of(Path path, JmhFiles.Reading reading) {
    return new Source(
        path,
        Optional.empty(),
        Optional.empty(),
        reading.results(),
        Optional.empty(),
        Optional.empty(),
        Answers.NONE,
        reading.notices());
  }

  public static Source of(Path path, List<JmhResult> benchmarks) {
    return of(path, new JmhFiles.Reading(benchmarks, List.of()));
  }

  private static Source of(Path path, Baseline baseline) {
    return new Source(
        path,
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.of(baseline),
        Answers.NONE,
        List.of());
  }

  public static Source read(Path path) {
    if (!Files.isDirectory(path)) {
      TextFile file = TextFile.read(path);
      return file.text().stripLeading().startsWith("{")
          ? ofOwn(file)
          : of(path, JmhFiles.read(file));
    }
    ResultFolder folder = new ResultFolder(path);
    Optional<ValidationResult> validation = folder.validation();
    Optional<BenchResult> bench = folder.bench();
    Optional<FigureResult> figures = folder.figures();
    boolean hasJmh = folder.existing(ResultFolder.JMH).isPresent();
    Answers answers = Answers.in(folder);
    if (validation.isEmpty() && bench.isEmpty() && figures.isEmpty() && answers.isEmpty()) {
      Optional<Baseline> baseline = hasJmh ? Optional.empty() : folder.baseline();
      return baseline.map(kept -> of(path, kept)).orElseGet(() -> ofJmhFiles(path, hasJmh));
    }
    JmhFiles.Reading reading =
        bench.map(stored -> stored.benchmarks() > 0).orElse(hasJmh)
            ? JmhFiles.read(TextFile.read(path.resolve(ResultFolder.JMH)))
            : new JmhFiles.Reading(List.of(), List.of());
    return new Source(
        path,
        validation,
        bench,
        reading.results(),
        figures,
        Optional.empty(),
        answers,
        reading.notices());
  }

  private static Source ofJmhFiles(Path folder, boolean hasJmh) {
    JmhFiles.Reading reading = JmhFolder.read(folder);
    if (!reading.results().isEmpty()) {
      return of(folder, reading);
    }
    if (hasJmh) {
      // Its own refusal says what is wrong with it.
      return read(folder.resolve(ResultFolder.JMH));
    }
    throw new RefusedFileException(
        folder
            + ": holds none of "
            + String.join(
                ", ",
                ResultFolder.VALIDATION,
                ResultFolder.FIGURES,
                ResultFolder.SAMPLE,
                ResultFolder.EXACT,
                ResultFolder.BASELINE)
            + ", and no JMH file");
  }

  /**
   * One of our own files, known by its content, since an earlier one is kept under another name.
   */
  private static Source ofOwn(TextFile file) {
    JsonNode tree = JsonFiles.tree(file);
    if (tree.has("verdicts")) {
      return of(file.path(), JsonFiles.versioned(file.path(), tree, Baseline.class));
    }
    if (!tree.has("outcomes") && !tree.has("figures") && !Answers.heldBy(tree)) {
      return of(file.path(), JmhFiles.read(file));
    }
    return new Source(
        file.path(),
        tree.has("outcomes")
            ? Optional.of(JsonFiles.versioned(file.path(), tree, ValidationResult.class))
            : Optional.empty(),
        Optional.empty(),
        List.of(),
        tree.has("figures")
            ? Optional.of(JsonFiles.versioned(file.path(), tree, FigureResult.class))
            : Optional.empty(),
        Optional.empty(),
        Answers.heldBy(tree) ? Answers.of(file.path(), tree) : Answers.NONE,
        List.of());
  }

  /** The different builds that its files came from. */
  public List<String> builds() {
    return Stream.of(
            validation.map(ValidationResult::provenance),
            bench.map(BenchResult::provenance),
            drawn.map(FigureResult::provenance))
        .flatMap(Optional::stream)
        .map(Provenance::build)
        .distinct()
        .toList();
  }

  public String name() {
    return Objects.toString(path.toAbsolutePath().normalize().getFileName(), "results");
  }

  /** The benchmarks' first, since only times depend on it. */
  public Optional<Provenance> provenance() {
    return bench
        .map(BenchResult::provenance)
        .or(() -> validation.map(ValidationResult::provenance))
        .or(() -> drawn.map(FigureResult::provenance))
        .or(() -> baseline.map(Baseline::provenance))
        .or(answers::provenance);
  }

  public List<Outcome> outcomes() {
    return validation.map(ValidationResult::outcomes).orElse(List.of());
  }

  public List<ExactCurve> curves() {
    return validation.map(ValidationResult::curves).orElse(List.of());
  }

  public List<Figure> figures() {
    return drawn.map(FigureResult::figures).orElse(List.of());
  }

  public String pairing() {
    return bench.map(BenchResult::pairing).orElse("");
  }

  public List<BenchResult.Crash> crashes() {
    return bench.map(BenchResult::crashes).orElse(List.of());
  }

  public List<Outcome> real() {
    return outcomes().stream().filter(outcome -> !outcome.planted()).toList();
  }

  /** Without those of a race, whose trials depend on the times that it met. */
  public List<JmhResult> planned() {
    return benchmarks.stream().filter(result -> !result.isRaced()).toList();
  }

  public List<JmhResult> accuracy() {
    return benchmarks.stream().filter(JmhResult::measuresAccuracy).toList();
  }

  public List<String> problems() {
    return Stream.concat(
            benchmarks.stream()
                .filter(b -> b.measuresAccuracy() || b.measuresLadder())
                .map(b -> b.param("problem")),
            real().stream().map(Outcome::problem))
        .distinct()
        .toList();
  }

  /** Where and how the results were made, in a sentence. */
  public String origin() {
    return provenance()
        .map(
            p ->
                "%s %s. Build %s on %s, %s."
                    .formatted(
                        p.profile().isEmpty()
                            ? "Started"
                            : "Profile " + p.profile() + ", seed " + p.seed() + ", started",
                        p.started(),
                        p.build(),
                        p.jvm(),
                        p.machine()))
        .orElse("A JMH result.");
  }
}
