package org.tiltbench.language.internal.model;

/** A part of the state: a whole number from low to high, or a truth value as 0 or 1. */
public record Variable(String name, Type type, int low, int high, int start) {
  /** The bounds of a variable that is declared with none. */
  public static final int FURTHEST = 1_000_000_000;
}
