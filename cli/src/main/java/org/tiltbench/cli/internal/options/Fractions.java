package org.tiltbench.cli.internal.options;

import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.choices.Typed;

/** Relative sizes as they are typed. */
public final class Fractions {
  private Fractions() {}

  /** 5%, 5 and 0.05 are all a twentieth: a bare number is a percentage from 1 up. */
  public static double of(String option, String text) {
    boolean percent = text.strip().endsWith("%");
    double number = Typed.number(option, percent ? text.substring(0, text.lastIndexOf('%')) : text);
    if (number < 0) {
      throw new BadInputException(option + " must not be negative, not " + text);
    }
    return percent || number >= 1 ? number / 100 : number;
  }
}
