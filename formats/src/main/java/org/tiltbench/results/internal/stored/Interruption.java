package org.tiltbench.results.internal.stored;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The run cannot go on, through no fault of a sampler: the disk is full, or the cluster is gone. It
 * is never a verdict.
 */
public final class Interruption extends RuntimeException {
  public Interruption(String message) {
    super(message);
  }

  public Interruption(String message, Throwable cause) {
    super(message, cause);
  }

  public static Interruption ofWriting(Path file, IOException cause) {
    String reason =
        cause instanceof FileSystemException refusal
            ? Objects.toString(refusal.getReason(), "not allowed")
            : cause.getMessage();
    return new Interruption(
        "cannot write "
            + file
            + ": "
            + reason
            + ". Earlier results are whole, and a command that has --resume goes on from them",
        cause);
  }
}
