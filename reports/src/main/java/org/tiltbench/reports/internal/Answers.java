package org.tiltbench.reports.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltbench.results.internal.stored.ExactResult;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.stored.SampleResult;
import org.tiltbench.results.internal.stored.SweepResult;
import org.tiltbench.results.internal.text.TextFile;

/** The estimates and the exact answers that a user stored. */
public record Answers(List<SampleResult> samples, Optional<ExactResult> exact) {
  public static final Answers NONE = new Answers(List.of(), Optional.empty());

  static Answers in(ResultFolder folder) {
    List<Answers> files =
        Stream.of(ResultFolder.SAMPLE, ResultFolder.SWEEP, ResultFolder.EXACT)
            .flatMap(name -> folder.existing(name).stream())
            .map(TextFile::read)
            .map(file -> of(file.path(), JsonFiles.tree(file)))
            .toList();
    return new Answers(
        files.stream().flatMap(file -> file.samples.stream()).toList(),
        files.stream().flatMap(file -> file.exact.stream()).findFirst());
  }

  static boolean heldBy(JsonNode tree) {
    return tree.has("answers") || tree.has("samples") || tree.has("points");
  }

  static Answers of(Path file, JsonNode tree) {
    if (tree.has("answers")) {
      return new Answers(
          List.of(), Optional.of(JsonFiles.versioned(file, tree, ExactResult.class)));
    }
    return new Answers(
        tree.has("samples")
            ? JsonFiles.versioned(file, tree, SweepResult.class).samples()
            : List.of(JsonFiles.versioned(file, tree, SampleResult.class)),
        Optional.empty());
  }

  public boolean isEmpty() {
    return samples.isEmpty() && exact.isEmpty();
  }

  Optional<Provenance> provenance() {
    return samples.stream()
        .map(SampleResult::provenance)
        .findFirst()
        .or(() -> exact.map(ExactResult::provenance));
  }
}
