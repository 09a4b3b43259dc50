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

  /** Whether a double holds a whole number exactly, with room to spare for sums. */
  public static boolean isWhole(double value) {
    return Math.abs(value) < 1e15 && value == Math.rint(value);
  }
}
