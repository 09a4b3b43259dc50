package org.tiltbench.samplers.internal;

/** A random decision as a number, since a branch on it would be mispredicted half the time. */
public final class Chance {
  private Chance() {}

  /** One if the uniform number falls below the probability, and otherwise zero. */
  public static int hit(double uniform, double probability) {
    return (int) (Double.doubleToRawLongBits(uniform - probability) >>> 63);
  }
}
