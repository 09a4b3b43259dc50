package org.tiltbench.samplers.internal;

import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Model;

/** Times on a system's own clock, which may tick in whole steps. */
public final class Clocks {
  private Clocks() {}

  /** Refuses a time that the system's clock cannot show. */
  public static void requireReadable(Model system, String name, double time) {
    if (system.discreteClock() && time != Math.rint(time)) {
      throw new BadInputException(name + " must be a whole number of steps here, not " + time);
    }
  }

  /** The fewest equal steps, none longer than {@code step} but for rounding, that fill a time. */
  public static long steps(double time, double step) {
    return (long) Math.max(1, Math.ceil(time / step - 1e-9));
  }

  /**
   * The fewest equal intervals, none longer than {@code longest}, that the clock can cut a time
   * into.
   */
  public static long intervals(Model system, double time, double longest) {
    if (!system.discreteClock()) {
      return steps(time, longest);
    }
    long ticks = (long) time;
    long interval = 1;
    // Divisors come in pairs, so the search ends at the root.
    for (long divisor = 1; divisor * divisor <= ticks && divisor <= longest; divisor++) {
      long partner = ticks / divisor;
      if (partner * divisor == ticks) {
        if (partner <= longest) {
          return divisor;
        }
        interval = divisor;
      }
    }
    return ticks / interval;
  }

  /** The nearest positive time that the system's clock can show. */
  public static double nearest(Model system, double time) {
    return system.discreteClock() ? Math.max(1, Math.rint(time)) : time;
  }
}
