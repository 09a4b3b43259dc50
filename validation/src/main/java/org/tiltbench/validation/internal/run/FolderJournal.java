package org.tiltbench.validation.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.results.internal.stored.Interruption;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.BadInputException;

/** One command's journal, in a result folder that the caller has claimed. */
public final class FolderJournal implements Journal, AutoCloseable {
  private static final String HOME = ".journal";
  private static final String SETTINGS = "settings.json";
  private static final String RESULTS = "results.log";
  private static final String TRIALS = "trials.log";
  private static final String FINISHED = "finished";

  /** What a run must share with this one to go on from it. */
  public record Settings(int formatVersion, Provenance provenance, Map<String, String> values) {}

  private final Path home;
  private final Provenance provenance;

  /** Whole experiments, figures and forks; and the trials that none of those holds yet. */
  private final Log results;

  private final Log trials;

  private FolderJournal(Path home, Provenance provenance) throws IOException {
    this.home = home;
    this.provenance = provenance;
    results = new Log(home.resolve(RESULTS));
    trials = new Log(home.resolve(TRIALS));
  }

  /**
   * Without {@code resume}, it replaces a finished run's journal and refuses an unfinished one's.
   */
  public static FolderJournal open(
      ResultFolder folder, String command, Settings settings, boolean resume) {
    Path home = folder.path().resolve(HOME).resolve(command);
    try {
      Files.createDirectories(home);

      if (begun(home) && resume) {
        Settings earlier =
            JsonFiles.versioned(TextFile.read(home.resolve(SETTINGS)), Settings.class);
        requireSame(folder, earlier.values(), settings.values());
        return new FolderJournal(home, earlier.provenance());
      }
      if (isUnfinished(home)) {
        throw new BadInputException(
            "--out "
                + folder.path()
                + " holds an unfinished "
                + command
                + ": add --resume, or choose another folder");
      }
      // In this order, a crash never leaves old work under new settings.
      for (String name : List.of(TRIALS, RESULTS, FINISHED, SETTINGS)) {
        Files.deleteIfExists(home.resolve(name));
      }
      new ResultFolder(home).write(SETTINGS, JsonFiles.text(settings), unused -> {});
      return new FolderJournal(home, settings.provenance());
    } catch (IOException e) {
      throw Interruption.ofWriting(home, e);
    }
  }

  private static boolean begun(Path home) {
    return home.resolve(RESULTS).toFile().length() + home.resolve(TRIALS).toFile().length() > 0;
  }

  private static boolean isUnfinished(Path home) {
    return begun(home) && !Files.exists(home.resolve(FINISHED));
  }

  /** The commands that were begun in a folder, and are still running or were cut short. */
  public static List<String> unfinished(Path folder) {
    Path home = folder.resolve(HOME);
    return Stream.ofNullable(home.toFile().list())
        .flatMap(Stream::of)
        .filter(command -> isUnfinished(home.resolve(command)))
        .sorted()
        .toList();
  }

  private static void requireSame(
      ResultFolder folder, Map<String, String> earlier, Map<String, String> now) {
    for (String name : Stream.concat(now.keySet().stream(), earlier.keySet().stream()).toList()) {
      if (!Objects.equals(earlier.get(name), now.get(name))) {
        throw new BadInputException(
            "--resume: "
                + name
                + " was "
                + earlier.getOrDefault(name, "not given")
                + " in "
                + folder.path()
                + ", and is now "
                + now.getOrDefault(name, "not given")
                + "; repeat the settings, or choose another folder");
      }
    }
  }

  /** Of the run's first start. */
  public Provenance provenance() {
    return provenance;
  }

  @Override
  public <T> T once(String key, Class<T> type, Supplier<T> work) {
    return results
        .find(key)
        .map(line -> JsonFiles.fromLine(line, type))
        .orElseGet(
            () -> {
              T result = work.get();
              results.add(key, JsonFiles.line(result));
              trials.clear();
              return result;
            });
  }

  /** A runner that stores each trial as it ends, and runs none that is stored. */
  public TrialRunner saving(TrialRunner runner) {
    return (all, workers, ended) -> {
      List<String> keys = all.stream().map(trial -> JsonFiles.line(trial.order())).toList();
      List<Integer> missing = new ArrayList<>();
      IntStream.range(0, all.size())
          .forEach(
              i ->
                  trials
                      .find(keys.get(i))
                      .ifPresentOrElse(
                          line ->
                              ended.accept(
                                  JsonFiles.fromLine(line, Trial.Result.class).estimates(), i),
                          () -> missing.add(i)));
      runner.run(
          missing.stream().map(all::get).toList(),
          workers,
          (estimates, i) -> {
            trials.add(keys.get(missing.get(i)), JsonFiles.line(new Trial.Result(estimates)));
            ended.accept(estimates, missing.get(i));
          });
    };
  }

  /** Marks that the result files hold all of it. */
  public void finish() {
    new ResultFolder(home).write(FINISHED, "", unused -> {});
  }

  @Override
  public void close() {
    try (results) {
      trials.close();
    } catch (IOException e) {
      throw Interruption.ofWriting(home, e);
    }
  }
}
