package org.tiltbench.reports.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.jmh.JmhJson;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.results.BenchResult;
import org.tiltbench.validation.internal.results.ExactCurve;
import org.tiltbench.validation.internal.results.Figure;
import org.tiltbench.validation.internal.results.FigureResult;
import org.tiltbench.validation.internal.results.Outcome;
import org.tiltbench.validation.internal.results.Provenance;
import org.tiltbench.validation.internal.results.ResultFolder;
import org.tiltbench.validation.internal.results.ValidationResult;

/** One input of a report: a result folder, or a JMH file. */
public record Source(
    String name,
    Optional<Provenance> provenance,
    List<Outcome> outcomes,
    List<ExactCurve> curves,
    List<JmhResult> benchmarks,
    List<Figure> figures) {

  public static Source read(Path path) {
    String name = Objects.toString(path.toAbsolutePath().normalize().getFileName(), "results");
    if (!Files.isDirectory(path)) {
      return new Source(
          name, Optional.empty(), List.of(), List.of(), JmhJson.read(path), List.of());
    }
    ResultFolder folder = new ResultFolder(path);
    Optional<ValidationResult> validation = folder.validation();
    Optional<BenchResult> bench = folder.bench();
    Optional<Path> jmh = folder.existing(ResultFolder.JMH);
    Optional<FigureResult> figures = folder.figures();
    if (validation.isEmpty() && jmh.isEmpty() && figures.isEmpty()) {
      throw new BadInputException(
          path
              + ": holds none of "
              + String.join(", ", ResultFolder.VALIDATION, ResultFolder.JMH, ResultFolder.FIGURES));
    }
    return new Source(
        name,
        validation
            .map(ValidationResult::provenance)
            .or(() -> bench.map(BenchResult::provenance))
            .or(() -> figures.map(FigureResult::provenance)),
        validation.map(ValidationResult::outcomes).orElse(List.of()),
        validation.map(ValidationResult::curves).orElse(List.of()),
        jmh.map(JmhJson::read).orElse(List.of()),
        figures.map(FigureResult::figures).orElse(List.of()));
  }

  List<Outcome> real() {
    return outcomes.stream().filter(outcome -> !outcome.planted()).toList();
  }

  List<JmhResult> accuracy() {
    return benchmarks.stream().filter(JmhResult::measuresAccuracy).toList();
  }

  List<String> problems() {
    return Stream.concat(
            real().stream().map(Outcome::problem), accuracy().stream().map(b -> b.param("problem")))
        .distinct()
        .toList();
  }

  /** Where and how the results were made, in a sentence. */
  String origin() {
    return provenance
        .map(
            p ->
                "Profile %s, seed %d, started %s. Build %s on %s, %s, %d cores."
                    .formatted(
                        p.profile(),
                        p.seed(),
                        p.started(),
                        p.build(),
                        p.jvm(),
                        p.system(),
                        p.cores()))
        .orElse("A JMH result.");
  }
}
