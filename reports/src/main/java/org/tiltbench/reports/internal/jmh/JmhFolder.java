package org.tiltbench.reports.internal.jmh;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.results.internal.text.TextFile;

/**
 * Reads the JMH files at any depth of a folder as one result, as a build of modules leaves them.
 */
public final class JmhFolder {
  private static final int MOST_ENTRIES = 100_000;
  private static final long MOST_BYTES = 512L << 20;
  private static final Pattern CANDIDATE = Pattern.compile("(?is).*\\.(json|s?csv|tsv|te?xt|log)");

  private final Path root;
  private final List<Path> files = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private int entries;
  private long bytes;

  private JmhFolder(Path root) {
    this.root = root;
  }

  /** No results if it holds no JMH file. One that is damaged is refused. */
  public static JmhFiles.Reading read(Path root) {
    return new JmhFolder(root).reading();
  }

  private JmhFiles.Reading reading() {
    try {
      Files.walkFileTree(
          root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Search());
    } catch (IOException e) {
      throw new RefusedFileException(root + ": cannot be read: " + e.getMessage());
    }
    List<JmhResult> all = new ArrayList<>();
    for (Path path : files.stream().sorted().toList()) {
      text(path)
          .filter(JmhFiles::recognises)
          .ifPresentOrElse(file -> all.addAll(JmhFiles.entries(file)), () -> skip(path));
      if (all.size() > JmhFiles.MOST_BENCHMARKS) {
        throw past(JmhFiles.MOST_BENCHMARKS + " benchmarks");
      }
    }
    List<JmhResult> fullest = fullest(all);
    JmhFiles.Reading reading = Repeats.resolve(fullest);
    List<String> notices = new ArrayList<>(reading.notices());
    if (fullest.size() < all.size()) {
      notices.add("Where a benchmark is there in several formats, only the fullest is read.");
    }
    if (!skipped.isEmpty()) {
      notices.add("No JMH result could be read from " + Names.fewOf(skipped) + ".");
    }
    return new JmhFiles.Reading(reading.results(), notices);
  }

  private static Optional<TextFile> text(Path path) {
    try {
      return Optional.of(TextFile.read(path));
    } catch (RefusedFileException e) {
      return Optional.empty();
    }
  }

  /** A run often leaves its log beside its result file. */
  private static List<JmhResult> fullest(List<JmhResult> all) {
    Function<JmhResult, Subject> whole = result -> result.subject().loosely();
    Function<JmhResult, Subject> brief = result -> result.subject().ending(2).loosely();
    Map<Subject, Setup.Form> best = new HashMap<>();
    for (JmhResult result : all) {
      Stream.of(whole, brief)
          .forEach(
              key ->
                  best.merge(
                      key.apply(result),
                      result.setup().form(),
                      (one, other) -> one.compareTo(other) < 0 ? one : other));
    }
    return all.stream()
        .filter(
            result -> {
              Setup.Form form = result.setup().form();
              return best.get((form == Setup.Form.TEXT ? brief : whole).apply(result)) == form;
            })
        .toList();
  }

  private void skip(Path path) {
    skipped.add(root.relativize(path).toString());
  }

  private RefusedFileException past(String limit) {
    return new RefusedFileException(
        root + ": more than the limit of " + limit + "; name a smaller folder");
  }

  private final class Search extends SimpleFileVisitor<Path> {
    /** Our own result folders are whole runs, which must not be mixed. */
    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      count();
      boolean apart =
          String.valueOf(folder.getFileName()).startsWith(".")
              || (Files.exists(folder.resolve(ResultFolder.BENCH))
                  && Files.exists(folder.resolve(ResultFolder.JMH)));
      return apart && !folder.equals(root)
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      count();
      if (attributes.isRegularFile()
          && CANDIDATE.matcher(String.valueOf(file.getFileName())).matches()) {
        files.add(file);
        bytes += attributes.size();
        if (bytes > MOST_BYTES) {
          throw past((MOST_BYTES >> 20) + " MiB of text files");
        }
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      skip(file);
      return FileVisitResult.CONTINUE;
    }

    private void count() {
      entries++;
      if (entries > MOST_ENTRIES) {
        throw past(MOST_ENTRIES + " files");
      }
    }
  }
}
