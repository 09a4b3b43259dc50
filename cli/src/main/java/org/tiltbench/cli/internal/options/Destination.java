package org.tiltbench.cli.internal.options;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tiltbench.results.internal.stored.ResultFolder;
import picocli.CommandLine.Option;

/** The option that says where results go. */
public final class Destination {

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder (default: a new one under results/).")
  private @Nullable Path path;

  public ResultFolder.Claim claim() {
    return folder(path).claim();
  }

  public static ResultFolder folder(@Nullable Path given) {
    if (given != null) {
      return ResultFolder.create(given);
    }
    String stamp =
        LocalDateTime.now(ZoneOffset.UTC)
            .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
    return ResultFolder.create(Path.of("results", stamp + "-" + ProcessHandle.current().pid()));
  }
}
