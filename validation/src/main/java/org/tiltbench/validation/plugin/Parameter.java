package org.tiltbench.validation.plugin;

import org.tiltbench.samplers.internal.Require;

/**
 * Something that {@code -p} or {@code -s} can change.
 *
 * @param preset the default as text, or {@link #AUTO}
 */
public record Parameter(String name, String preset, String meaning) {
  /** The problem or the sampler chooses the value. */
  public static final String AUTO = "auto";

  public static Parameter of(String name, double preset, String meaning) {
    return new Parameter(name, Require.plain(preset), meaning);
  }

  /** One whose default is {@link #AUTO}. */
  public static Parameter auto(String name, String meaning) {
    return new Parameter(name, AUTO, meaning);
  }
}
