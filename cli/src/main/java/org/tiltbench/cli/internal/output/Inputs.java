package org.tiltbench.cli.internal.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tiltbench.results.internal.stored.Digests;
import org.tiltbench.results.internal.stored.Interruption;
import org.tiltbench.validation.internal.run.Journal;

/**
 * The jars and tables that every fork reads afresh. A change would mix two builds or two models
 * under one name.
 */
public final class Inputs {

  private final Map<Path, String> digests = new LinkedHashMap<>();

  public Inputs(List<Path> paths) {
    paths.forEach(path -> digests.put(path, Digests.of(path)));
  }

  /** A journal that stores nothing made after a change. */
  public Journal guarding(Journal journal) {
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
    digests.forEach(
        (path, digest) -> {
          if (!Files.exists(path) || !Digests.of(path).equals(digest)) {
            throw new Interruption(
                path + " changed during the run; put it back, and --resume goes on");
          }
        });
  }
}
