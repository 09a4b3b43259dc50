package org.tiltbench.reference.internal.core;

/** The question is malformed or past a stated limit. The message is one line, meant for users. */
public final class NoExactAnswerException extends RuntimeException {
  private final boolean ofLength;

  public NoExactAnswerException(String message) {
    this(message, false);
  }

  private NoExactAnswerException(String message, boolean ofLength) {
    super(message);
    this.ofLength = ofLength;
  }

  /**
   * For a list whose points cost too much together. To ask for it in parts would evade the limit.
   */
  public static NoExactAnswerException ofLength(String message) {
    return new NoExactAnswerException(message, true);
  }

  public boolean isOfLength() {
    return ofLength;
  }
}
