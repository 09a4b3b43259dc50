package org.tiltbench.validation.internal.choices;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds the numbers that end up in a label or a message. */
public final class Digits {
  private Digits() {}

  /** Two digits are easy to type, and keep the reference's rounding out of the seeds. */
  public static double two(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
  }
}
