package org.tiltbench.samplers.exclusion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One of the clocks of the uniformised process: a bond, and the directions in which a tick may move
 * a particle over it. Exclusion turns some ticks into nothing.
 *
 * @param counted whether its hops add to Q
 */
record Attempt(
    BondRates rates,
    int bond,
    double rate,
    boolean rightwards,
    boolean leftwards,
    boolean counted) {
  /** The fewest ticks that give these rates: the two directions of a bond share what they can. */
  static List<Attempt> fewest(BondRates rates, Current current) {
    return all(rates, current::counts, bond -> true);
  }

  /**
   * Attempts that keep the order of any two lattices, and count nothing. Flipping an end site
   * whatever its state would not keep it.
   */
  static List<Attempt> monotone(BondRates rates) {
    return all(rates, bond -> false, bond -> bond > 0 && bond < rates.sites());
  }

  private static List<Attempt> all(BondRates rates, IntPredicate counts, IntPredicate shares) {
    List<Attempt> attempts = new ArrayList<>();
    for (int bond = 0; bond <= rates.sites(); bond++) {
      double shared = shares.test(bond) ? Math.min(rates.right(bond), rates.left(bond)) : 0;
      boolean counted = counts.test(bond);
      attempts.add(new Attempt(rates, bond, shared, true, true, counted));
      attempts.add(new Attempt(rates, bond, rates.right(bond) - shared, true, false, counted));
      attempts.add(new Attempt(rates, bond, rates.left(bond) - shared, false, true, counted));
    }
    attempts.removeIf(attempt -> attempt.rate() == 0);
    return attempts;
  }

  /** +1 or −1 if the attempt succeeds in this window, and otherwise 0. */
  int direction(int window) {
    int open = rates.openDirection(bond, window >> 1);
    return (open > 0 ? rightwards : leftwards) ? open : 0;
  }

  int current(int window) {
    return counted ? direction(window) : 0;
  }

  /** The bits of the window that the attempt flips. A reservoir has no bit. */
  int flipped(int window) {
    return direction(window) == 0
        ? 0
        : bond == 0 ? 0b0100 : bond == rates.sites() ? 0b0010 : 0b0110;
  }

  /** What it adds to the word that holds its window: the flipped sites, and the tally. */
  long change(int window) {
    long moved = (window ^ flipped(window)) - (long) window;
    return (moved << (bond % Lattices.SITE_BITS)) + ((long) current(window) << Lattices.SITE_BITS);
  }
}
