package org.tiltbench.samplers;

/** The input is malformed or past a stated limit. The message is one line, meant for users. */
public final class BadInputException extends IllegalArgumentException {
  public BadInputException(String message) {
    super(message);
  }
}
