package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.markov.Propagator;

/** One walker under {@link GuidedRates}, and Gillespie's method for it. */
final class GuidedHops {
  /** The bonds on each side whose windows a hop changes. */
  private static final int NEAR = 2;

  private final GuidedRates table;
  private final int bonds;

  /** By bond: its entry in the table, and the slot that goes with that. */
  private final int[] entries;

  private final int[] slots;

  /** By bond, the natural rates of a hop to the right and to the left. One at most is not zero. */
  private final double[] rightwards;

  private final double[] leftwards;

  /**
   * The factor on a hop to the right under each field, whether its bond has that field now or not.
   */
  private final double[] factors;

  private final double[] rates;
  private final double[] cumulative;
  private double escape;

  GuidedHops(GuidedRates table) {
    this.table = table;
    bonds = table.bonds;
    entries = new int[bonds];
    slots = new int[bonds];
    rightwards = new double[bonds];
    leftwards = new double[bonds];
    factors = new double[table.factors[0].length];
    rates = new double[bonds];
    cumulative = new double[bonds];
  }

  /** Gives the sum of its guided rates. */
  double load(Lattices lattices, int walker) {
    Arrays.fill(factors, 1);
    for (int stretch = 0; stretch < table.stretches(); stretch++) {
      multiply(
          factors,
          table
              .factors[
              stretch * GuidedRates.PATTERNS
                  + lattices.read(
                      walker, stretch * GuidedRates.STRIDE + 2, GuidedRates.STRIDE + 1)]);
    }
    for (int bond = 0; bond < bonds; bond++) {
      enter(bond, bond * Lattices.WINDOWS + lattices.read(walker, bond, 4));
    }
    return sum();
  }

  double rate(int bond) {
    return rates[bond];
  }

  /** The sum of its natural rates. */
  double escape() {
    return escape;
  }

  private void enter(int bond, int entry) {
    entries[bond] = entry;
    slots[bond] = table.slots[entry];
    leftwards[bond] = table.natural[entry] * (slots[bond] & 1);
    rightwards[bond] = table.natural[entry] - leftwards[bond];
  }

  /** The compiler vectorises this loop and the next. */
  private static void multiply(double[] products, double[] by) {
    for (int field = 0; field < products.length; field++) {
      products[field] *= by[field];
    }
  }

  private static void applyTo(double[] factors, double[] right, double[] left) {
    for (int bond = 0; bond < factors.length; bond++) {
      factors[bond] = right[bond] * factors[bond] + left[bond] / factors[bond];
    }
  }

  private double sum() {
    double[] own = rates;
    for (int bond = 0; bond < own.length; bond++) {
      own[bond] = factors[slots[bond] >> 1];
    }
    applyTo(own, rightwards, leftwards);
    double total = 0;
    double natural = 0;
    for (int bond = 0; bond < own.length; bond++) {
      total += own[bond];
      natural += rightwards[bond] + leftwards[bond];
      cumulative[bond] = total;
    }
    escape = natural;
    return total;
  }

  /** Gives the new sum of the guided rates. */
  private double hop(Lattices lattices, int walker, int bond, double[][] echoes) {
    multiply(factors, echoes[slots[bond]]);
    // The two sites of the bond, in a window of eight that starts three sites before it.
    int flipped = (bond > 0 ? 1 << 3 : 0) | (bond < bonds - 1 ? 1 << 4 : 0);
    lattices.flipPair(walker, bond, flipped >> 3);
    for (int near = Math.max(0, bond - NEAR); near <= Math.min(bonds - 1, bond + NEAR); near++) {
      enter(near, entries[near] ^ ((flipped >> (near - bond + NEAR)) & (Lattices.WINDOWS - 1)));
    }
    return sum();
  }

  Propagator over(double interval, UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    double[][] echoes = table.echoes();
    return (walkers, from, to, increments) -> {
      Lattices lattices = (Lattices) walkers;
      long hops = 0;
      for (int walker = from; walker < to; walker++) {
        double total = load(lattices, walker);
        double left = interval;
        double logWeight = 0;
        for (double wait = exponential.sample() / total;
            wait < left;
            wait = exponential.sample() / total) {
          logWeight += wait * (total - escape);
          left -= wait;
          total =
              hop(
                  lattices,
                  walker,
                  Chance.search(cumulative, 0, bonds, total * random.nextDouble()),
                  echoes);
          hops++;
        }
        increments.logLikelihoodRatio()[walker] = logWeight + left * (total - escape);
      }
      return hops * table.hopCost() + (long) (to - from) * table.loadCost();
    };
  }
}
