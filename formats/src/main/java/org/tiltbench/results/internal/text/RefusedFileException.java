package org.tiltbench.results.internal.text;

/**
 * A file or folder is malformed or past a stated limit. The message is one line, meant for users.
 */
public final class RefusedFileException extends IllegalArgumentException {
  public RefusedFileException(String message) {
    super(message);
  }
}
