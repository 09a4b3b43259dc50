package org.tiltbench.validation.plugin;

import java.util.List;

/**
 * What the user gave for each {@link Parameter}, or else its default. Text of the wrong kind is
 * refused as bad input. Only tiltbench implements this, so it may gain methods.
 */
public interface Values {
  /** Whether the value is {@link Parameter#AUTO}. */
  boolean isAuto(String name);

  double number(String name);

  /** A whole number. */
  int count(String name);

  /** The word true or false. */
  boolean flag(String name);

  /** One of the options. */
  String word(String name, List<String> options);
}
