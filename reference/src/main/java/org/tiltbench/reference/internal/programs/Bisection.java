package org.tiltbench.reference.internal.programs;

import java.util.function.LongPredicate;

/** Searches whole numbers. */
final class Bisection {
  private Bisection() {}

  /** The least n in [from, to) that passes a test which all later ones pass too, or else to. */
  static long first(long from, long to, LongPredicate test) {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
