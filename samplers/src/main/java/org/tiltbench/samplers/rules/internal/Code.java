package org.tiltbench.samplers.rules.internal;

import org.tiltbench.samplers.internal.Chance;

/**
 * Some expressions as bytecode. {@link Compiler} writes its subclasses, which call the static
 * methods here. Whole numbers and truth values are longs.
 */
abstract class Code {
  /** The value of the expression with this number. */
  abstract double value(int expression, int[] state);

  /**
   * Makes a move, and works out the rates that it can change. If that would take a variable out of
   * its range, it gives false and changes nothing.
   */
  abstract boolean fire(int move, int[] state, double[] rates);

  /**
   * A move in proportion to its rate, of the few that this was compiled for. It also writes their
   * sum into the place after the last rate. The answer is negative if any rate is.
   */
  abstract int choose(double[] rates, double uniform);

  /** One if a partial sum of the rates does not pass the level. */
  static int below(double sum, double level) {
    return 1 - Chance.hit(level, sum);
  }

  /** Negative if the value is outside the range. */
  static long margin(long value, long low, long high) {
    return (value - low) | (high - value);
  }

  /** With no branch, which a random state would have mispredicted. */
  static double choose(long condition, double ifSo, double ifNot) {
    return Double.longBitsToDouble(
        choose(condition, Double.doubleToRawLongBits(ifSo), Double.doubleToRawLongBits(ifNot)));
  }

  static long choose(long condition, long ifSo, long ifNot) {
    return ifNot ^ ((ifSo ^ ifNot) & -condition);
  }

  static long less(long a, long b) {
    return (a - b) >>> 63;
  }

  static long less(double a, double b) {
    return a < b ? 1 : 0;
  }

  static long unequal(long a, long b) {
    return ((a - b) | (b - a)) >>> 63;
  }

  static long unequal(double a, double b) {
    return a != b ? 1 : 0;
  }

  /** Both sides of a choice are worked out, so it must not throw on the side that is not taken. */
  static long mod(long a, long b) {
    return b == 0 ? 0 : Math.floorMod(a, Math.abs(b));
  }

  static double log(double x, double base) {
    return StrictMath.log(x) / StrictMath.log(base);
  }

  static double round(double x) {
    return Math.floor(x + 0.5);
  }
}
