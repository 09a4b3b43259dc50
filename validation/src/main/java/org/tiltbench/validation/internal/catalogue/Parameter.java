package org.tiltbench.validation.internal.catalogue;

import org.tiltbench.samplers.internal.Require;

/**
 * Something that {@code -p} or {@code -s} can change.
 *
 * @param preset the default as text, or {@link #AUTO}
 */
public record Parameter(String name, String preset, String meaning) {
  /** The sampler chooses the value. */
  public static final String AUTO = "auto";

  static final Parameter BIN =
      new Parameter("bin", "1", "the width of a distribution's bins, centred on its multiples");

  static Parameter of(String name, double preset, String meaning) {
    return new Parameter(name, Require.plain(preset), meaning);
  }
}
