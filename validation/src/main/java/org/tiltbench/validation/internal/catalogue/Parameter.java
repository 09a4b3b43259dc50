package org.tiltbench.validation.internal.catalogue;

/**
 * Something that {@code -p} or {@code -s} can change.
 *
 * @param preset the default as text, or {@link #AUTO}
 */
public record Parameter(String name, String preset, String meaning) {
  /** The sampler chooses the value. */
  static final String AUTO = "auto";
}
