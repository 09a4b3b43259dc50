package org.tiltbench.samplers.internal;

/** A random decision as a number, since a branch on it would be mispredicted half the time. */
public final class Chance {
  private Chance() {}

  /** One if the uniform number falls below the probability, and otherwise zero. */
  public static int hit(double uniform, double probability) {
    return (int) (Double.doubleToRawLongBits(uniform - probability) >>> 63);
  }

  /** The first place from {@code from} up to {@code to} at which rising sums exceed a level. */
  public static int search(double[] sums, int from, int to, double level) {
    int place = from;
    for (int count = to - from; count > 1; count -= count >> 1) {
      int half = count >> 1;
      place += half & (hit(level, sums[place + half - 1]) - 1);
    }
    return place;
  }
}
