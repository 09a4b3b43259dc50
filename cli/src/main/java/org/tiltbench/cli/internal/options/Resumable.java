package org.tiltbench.cli.internal.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.output.Campaign;
import org.tiltbench.samplers.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options that say where a long run stores its results, and whether it goes on from earlier
 * ones.
 */
@Command
public final class Resumable {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The result folder. Without it, sample stores nothing and the other commands make one under results/.")
  private @Nullable Path path;

  @Option(
      names = "--resume",
      description = "Do only what an earlier run with the same --out and settings left undone.")
  private boolean resume;

  public boolean given() {
    return path != null || resume;
  }

  public Campaign open(Effort effort) {
    if (resume && path == null) {
      throw new BadInputException("--resume needs the --out of the earlier run");
    }

    return new Campaign(Destination.folder(path), command, effort.provenance(), resume);
  }
}
