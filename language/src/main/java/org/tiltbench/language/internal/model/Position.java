package org.tiltbench.language.internal.model;

/**
 * A place in a file, counted from 1. A text with no lines, such as an option's value, has line 0.
 */
public record Position(String file, int line, int column) {
  public ModelException fault(String cause) {
    return new ModelException(this + ": " + cause);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
