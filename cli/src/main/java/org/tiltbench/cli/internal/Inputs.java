package org.tiltbench.cli.internal;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tiltbench.validation.internal.campaign.Journal;
import org.tiltbench.validation.internal.results.Digests;
import org.tiltbench.validation.internal.results.Interruption;

/**
 * The jars and tables that every fork reads afresh. A change would mix two builds or two models
 * under one name.
 */
final class Inputs {
  private record Seen(Path path, long stamp, String digest) {}

  private final List<Seen> seen;

  Inputs(List<Path> paths) {
    seen = paths.stream().map(path -> new Seen(path, stamp(path), Digests.of(path))).toList();
  }

  /** A journal that stores nothing made after a change. */
  Journal guarding(Journal journal) {
    return new Journal() {
      @Override
      public <T> T once(String key, Class<T> type, Supplier<T> work) {
        return journal.once(
            key,
            type,
            () -> {
              try {
                return work.get();
              } finally {
                requireUnchanged();
              }
            });
      }
    };
  }

  private void requireUnchanged() {
    for (Seen input : seen) {
      if (stamp(input.path()) != input.stamp()
          && !(Files.exists(input.path()) && Digests.of(input.path()).equals(input.digest()))) {
        throw new Interruption(
            input.path() + " changed during the run; put it back, and --resume goes on");
      }
    }
  }

  /** Far quicker than a digest, and new whenever that is. */
  private static long stamp(Path path) {
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .map(Path::toFile)
          .mapToLong(file -> 31 * file.lastModified() + file.length())
          .sum();
    } catch (IOException e) {
      return -1;
    }
  }
}
