package org.tiltbench.validation.internal.problems.tables;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.BadInputException;

/**
 * Reads each rate table once, so that a run sees one content even if the file changes or is a pipe.
 */
public final class RateFiles {
  private static final Map<String, RateFile> READ = new ConcurrentHashMap<>();

  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();
  private static volatile Consumer<String> listener = warning -> {};

  private RateFiles() {}

  /** Until {@link #forget}, each warning on a table goes there, once. */
  public static void warnTo(Consumer<String> console) {
    listener = console;
  }

  static void warn(String warning) {
    if (WARNED.add(warning)) {
      listener.accept(warning);
    }
  }

  public static RateFile read(String path) {
    try {
      return READ.computeIfAbsent(path, unused -> new RateFile(TextFile.read(Path.of(path))));
    } catch (RefusedFileException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    } catch (InvalidPathException e) {
      throw new BadInputException(path + ": not a path: " + e.getReason());
    }
  }

  /** The text of each that was read, by its path. */
  public static Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    READ.forEach((path, file) -> texts.put(path, file.text()));
    return texts;
  }

  /** For a machine that does not have the file. */
  public static void supply(String path, String text) {
    READ.computeIfAbsent(path, unused -> new RateFile(new TextFile(Path.of("table"), text)));
  }

  /** The next run reads its files afresh. */
  public static void forget() {
    READ.clear();
    WARNED.clear();
    listener = warning -> {};
  }

  /** Whether it has been read or supplied. */
  public static boolean holds(String path) {
    return READ.containsKey(path);
  }
}
