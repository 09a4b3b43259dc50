package org.tiltbench.results.internal.stored;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.results.internal.text.TextFile;

/** A folder of results. Files appear whole or not at all, and an earlier result is never lost. */
public record ResultFolder(Path path) {
  public static final String VALIDATION = "validation.json";
  public static final String JUNIT = "junit.xml";
  public static final String BENCH = "bench.json";
  public static final String JMH = "jmh.json";
  public static final String FIGURES = "figures.json";
  public static final String SAMPLE = "sample.json";
  public static final String SWEEP = "sweep.json";
  public static final String EXACT = "exact.json";
  public static final String BASELINE = "baseline.json";

  private static final String LOCK = ".lock";

  /** Makes the folder now, so that a bad path is refused before any work is done. */
  public static ResultFolder create(Path path) {
    try {
      Files.createDirectories(path);
      Files.delete(Files.createTempFile(path, ".probe", ""));
    } catch (IOException e) {
      requireRoom(path, e);
      throw new RefusedFileException(
          "--out "
              + path
              + ": not a folder that can be written"
              + (e instanceof FileSystemException refusal && refusal.getReason() != null
                  ? ": " + refusal.getReason()
                  : ""));
    }
    return new ResultFolder(path);
  }

  /** A folder that no other run may write to until this is closed, or its process has ended. */
  public record Claim(ResultFolder folder, FileChannel lock) implements AutoCloseable {
    @Override
    public void close() {
      try {
        lock.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public Claim claim() {
    try {
      FileChannel lock =
          FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!locks(lock)) {
        lock.close();
        throw new RefusedFileException("--out " + path + ": another run is using this folder");
      }
      return new Claim(this, lock);
    } catch (IOException e) {
      requireRoom(path, e);
      throw new RefusedFileException("--out " + path + ": cannot be locked: " + e.getMessage());
    }
  }

  /** A full disk is no fault of the path. */
  private static void requireRoom(Path path, IOException failure) {
    Stream.iterate(path.toAbsolutePath().toFile(), Objects::nonNull, File::getParentFile)
        .filter(File::exists)
        .findFirst()
        .filter(
            place ->
                place.isDirectory()
                    && place.canWrite()
                    && place.getTotalSpace() > 0
                    && place.getUsableSpace() == 0)
        .ifPresent(
            full -> {
              throw Interruption.ofWriting(path, failure);
            });
  }

  private static boolean locks(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  public Optional<ValidationResult> validation() {
    return existing(VALIDATION)
        .map(file -> JsonFiles.versioned(TextFile.read(file), ValidationResult.class));
  }

  public Optional<BenchResult> bench() {
    return existing(BENCH).map(file -> JsonFiles.versioned(TextFile.read(file), BenchResult.class));
  }

  public Optional<FigureResult> figures() {
    return existing(FIGURES)
        .map(file -> JsonFiles.versioned(TextFile.read(file), FigureResult.class));
  }

  public Optional<Baseline> baseline() {
    return existing(BASELINE).map(file -> JsonFiles.versioned(TextFile.read(file), Baseline.class));
  }

  public Optional<Path> existing(String name) {
    return Optional.of(path.resolve(name)).filter(Files::exists);
  }

  /** Writes a file. A different one of that name is first kept as name.1, name.2 and so on. */
  public Path write(String name, String text, Consumer<String> notices) {
    Path file = path.resolve(name);
    Path partial = path.resolve("." + name + ".partial");
    try {
      try {
        Files.write(partial, text.getBytes(StandardCharsets.UTF_8));
        try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
          written.force(false);
        }
        if (Files.exists(file) && Files.mismatch(file, partial) >= 0) {
          retire(name, notices);
        }
        return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw Interruption.ofWriting(file, e);
    }
  }

  /** Moves a file aside if it is there, so that it is not taken for part of a newer result. */
  public void retire(String name, Consumer<String> notices) {
    if (existing(name).isPresent()) {
      Path kept = unusedName(name);
      try {
        Files.move(path.resolve(name), kept);
      } catch (IOException e) {
        throw Interruption.ofWriting(kept, e);
      }
      notices.accept("The earlier " + name + " is kept as " + kept);
    }
  }

  private Path unusedName(String name) {
    int number = 1;
    while (Files.exists(path.resolve(name + "." + number))) {
      number++;
    }
    return path.resolve(name + "." + number);
  }
}
