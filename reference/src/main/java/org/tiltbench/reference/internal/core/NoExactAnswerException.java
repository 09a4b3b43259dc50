package org.tiltbench.reference.internal.core;

/** The question is malformed or past a stated limit. The message is one line, meant for users. */
public final class NoExactAnswerException extends RuntimeException {
  public NoExactAnswerException(String message) {
    super(message);
  }
}
