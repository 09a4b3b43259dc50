package org.tiltbench.samplers.internal;

import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.markov.MarkovSystem;

/** Times on a system's own clock, which may tick in whole steps. */
public final class Clocks {
  private Clocks() {}

  /** Refuses a time that the system's clock cannot show. */
  public static void requireReadable(MarkovSystem system, String name, double time) {
    if (system.discreteClock() && time != Math.rint(time)) {
      throw new BadInputException(name + " must be a whole number of steps here, not " + time);
    }
  }

  /** The nearest positive time that the system's clock can show. */
  public static double nearest(MarkovSystem system, double time) {
    return system.discreteClock() ? Math.max(1, Math.rint(time)) : time;
  }
}
