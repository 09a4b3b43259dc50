package org.tiltbench.validation.internal.problems.tables;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.BadInputException;

/**
 * Reads each rate table and each file of rules once, so that a run sees one content even if the
 * file changes or is a pipe.
 */
public final class ModelFiles {
  private static final Map<String, TextFile> TEXTS = new ConcurrentHashMap<>();
  private static final Map<String, RateFile> TABLES = new ConcurrentHashMap<>();
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();
  private static volatile Consumer<String> listener = warning -> {};

  private ModelFiles() {}

  /** Until {@link #forget}, each warning on a model goes there, once. */
  public static void warnTo(Consumer<String> console) {
    listener = console;
  }

  public static void warn(String warning) {
    if (WARNED.add(warning)) {
      listener.accept(warning);
    }
  }

  public static TextFile text(String path) {
    return refusing(
        path, () -> TEXTS.computeIfAbsent(path, unused -> TextFile.read(Path.of(path))));
  }

  public static RateFile read(String path) {
    return refusing(path, () -> TABLES.computeIfAbsent(path, unused -> new RateFile(text(path))));
  }

  public static <T> T refusing(String path, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RefusedFileException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    } catch (InvalidPathException e) {
      throw new BadInputException(path + ": not a path: " + e.getReason());
    }
  }

  /** The text of each that was read, by its path. */
  public static Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    TEXTS.forEach((path, file) -> texts.put(path, file.text()));
    return texts;
  }

  /** For a machine that does not have the file. */
  public static void supply(String path, String text) {
    TEXTS.computeIfAbsent(path, unused -> new TextFile(Path.of("table"), text));
  }

  /** The next run reads its files afresh. */
  public static void forget() {
    TEXTS.clear();
    TABLES.clear();
    WARNED.clear();
    listener = warning -> {};
  }

  /** Whether it has been read or supplied. */
  public static boolean holds(String path) {
    return TEXTS.containsKey(path);
  }
}
