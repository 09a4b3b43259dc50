package org.tiltbench.cli.internal.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tiltbench.results.internal.stored.Digests;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ResultFolder;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.plugins.Plugins;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;
import org.tiltbench.validation.internal.run.FolderJournal;
import org.tiltbench.validation.internal.run.Journal;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A long run's folder, which no other run may use meanwhile, and its journal. */
public final class Campaign implements AutoCloseable {
  /** These change no result, or are known by their content. */
  private static final Set<String> FREE_OPTIONS =
      Set.of(
          "--out",
          "--resume",
          "--threads",
          "--format",
          "--spark",
          "--baseline",
          "--threshold",
          "--max-seconds",
          "--allow-missing",
          "--include",
          "--exclude",
          "--direction",
          "--percentiles",
          "--rules",
          "--classpath",
          "--help",
          "--version");

  private final ResultFolder.Claim claim;
  private final FolderJournal journal;
  private final Inputs inputs;

  /** The command must have read its rate tables by now. */
  public Campaign(ResultFolder folder, CommandSpec command, Provenance provenance, boolean resume) {
    inputs = new Inputs(inputsOf(command));
    claim = folder.claim();
    try {
      journal =
          FolderJournal.open(
              folder,
              command.name(),
              new FolderJournal.Settings(
                  JsonFiles.FORMAT_VERSION, provenance, settings(command, provenance)),
              resume);
    } catch (RuntimeException e) {
      claim.close();
      throw e;
    }
  }

  private static Map<String, String> settings(CommandSpec command, Provenance provenance) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (ArgSpec argument : command.args()) {
      String name =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      Object value = argument.getValue();
      if (value != null && !FREE_OPTIONS.contains(name)) {
        settings.put(
            name,
            value instanceof Path file
                ? "the file " + Digests.of(file)
                : value instanceof List<?> list
                    ? list.stream().map(String::valueOf).sorted().toList().toString()
                    : value instanceof Enum<?> constant
                        ? Typed.nameOf(constant)
                        : value.toString());
      }
    }
    ModelFiles.texts()
        .forEach((path, text) -> settings.put("the content of " + path, Digests.of(text)));
    settings.put(
        "the content of --classpath",
        Plugins.paths().stream().map(Digests::of).toList().toString());
    settings.put("the build", provenance.build());
    return settings;
  }

  private static List<Path> inputsOf(CommandSpec command) {
    List<Path> paths = new ArrayList<>(Plugins.paths());
    paths.add(Provenance.codeOf(Provenance.class));
    ModelFiles.texts().keySet().stream()
        .map(Path::of)
        .filter(Files::isRegularFile)
        .forEach(paths::add);
    OptionSpec against = command.findOption("--against");
    if (against != null && against.getValue() instanceof Path jar) {
      paths.add(jar);
    }
    return paths;
  }

  /** The journal for work that other JVMs do. */
  public Journal forks() {
    return inputs.guarding(journal);
  }

  public ResultFolder folder() {
    return claim.folder();
  }

  public FolderJournal journal() {
    return journal;
  }

  @Override
  public void close() {
    try (claim) {
      journal.close();
    }
  }
}
