package org.tiltbench.language.internal.model;

/** The type of an expression. */
public enum Type {
  BOOL("true or false"),
  INT("a whole number"),
  DOUBLE("a number");

  private final String meaning;

  Type(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  /** Whether a value of the other type may stand where this one is wanted. */
  public boolean accepts(Type other) {
    return this == other || (this == DOUBLE && other == INT);
  }
}
