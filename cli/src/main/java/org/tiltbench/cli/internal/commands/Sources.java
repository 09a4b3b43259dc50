package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.tiltbench.cli.internal.output.Console;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.Baselines;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.run.FolderJournal;

/** Reads the results that a user names, and warns of those that are not of one whole run. */
final class Sources {
  private Sources() {}

  static Source read(Path path, Console console) {
    Source source = Source.read(path);
    unfinished(path)
        .ifPresent(
            what -> console.say("Warning: " + what + ", so its results may be partial or older"));
    if (source.builds().size() > 1) {
      console.say(
          "Warning: "
              + path
              + " holds results of several builds: "
              + String.join(", ", source.builds()));
    }
    return source;
  }

  /** One that has something for the gate. */
  static Source comparable(Path path, Console console) {
    Source source = read(path, console);
    Baseline kept = Baselines.of(source);
    if (source.benchmarks().isEmpty()
        && source.crashes().isEmpty()
        && kept.verdicts().isEmpty()
        && kept.costs().isEmpty()) {
      throw new BadInputException(path + ": holds no benchmark and no verdict");
    }
    return source;
  }

  static Optional<String> unfinished(Path path) {
    return FolderJournal.unfinished(path).stream()
        .findFirst()
        .map(command -> path + " holds an unfinished " + command);
  }
}
