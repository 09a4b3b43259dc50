package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.markov.Propagator;

/** One walker under {@link GuidedRates}, and Gillespie's method for it. */
final class GuidedHops {
  /** The stretches whose factors one pass over the bonds multiplies. */
  private static final int IN_PASS = 3;

  /** The bonds on each side whose windows a hop changes. */
  private static final int NEAR = 2;

  private final GuidedRates table;
  private final int bonds;
  private final int stretches;

  /** By bond: its entry in the table, the slot and the natural rate that go with that. */
  private final int[] entries;

  private final int[] slots;
  private final double[] open;

  /** The row of factors of each stretch, padded with ones to whole passes. */
  private final double[][] rows;

  private final double[] partial;
  private final double[] cumulative;
  private double escape;

  GuidedHops(GuidedRates table) {
    this.table = table;
    bonds = table.bonds;
    stretches = table.stretches();
    entries = new int[bonds];
    slots = new int[bonds];
    open = new double[bonds];
    rows = new double[(stretches + IN_PASS - 1) / IN_PASS * IN_PASS][];
    Arrays.fill(rows, table.ones);
    partial = new double[bonds];
    cumulative = new double[bonds];
  }

  /** Gives the sum of its guided rates. */
  double load(Lattices lattices, int walker) {
    for (int bond = 0; bond < bonds; bond++) {
      enter(bond, bond * Lattices.WINDOWS + lattices.read(walker, bond, 4));
    }
    for (int stretch = 0; stretch < stretches; stretch++) {
      look(lattices, walker, stretch);
    }
    return sum();
  }

  double rate(int bond) {
    return cumulative[bond] - (bond == 0 ? 0 : cumulative[bond - 1]);
  }

  /** The sum of its natural rates. */
  double escape() {
    return escape;
  }

  private void enter(int bond, int entry) {
    entries[bond] = entry;
    slots[bond] = table.slots[entry];
    open[bond] = table.natural[entry];
  }

  private void look(Lattices lattices, int walker, int stretch) {
    rows[stretch] =
        table
            .factors[
            stretch * GuidedRates.PATTERNS
                + lattices.read(walker, stretch * GuidedRates.STRIDE + 2, GuidedRates.STRIDE + 1)];
  }

  private double sum() {
    double[] rates = open;
    for (int first = IN_PASS; first < rows.length; first += IN_PASS) {
      double[] a = rows[first];
      double[] b = rows[first + 1];
      double[] c = rows[first + 2];
      for (int bond = 0; bond < bonds; bond++) {
        int slot = slots[bond];
        partial[bond] = rates[bond] * a[slot] * (b[slot] * c[slot]);
      }
      rates = partial;
    }
    double[] a = rows[0];
    double[] b = rows[1];
    double[] c = rows[2];
    double total = 0;
    double natural = 0;
    for (int bond = 0; bond < bonds; bond++) {
      int slot = slots[bond];
      total += rates[bond] * a[slot] * (b[slot] * c[slot]);
      natural += open[bond];
      cumulative[bond] = total;
    }
    escape = natural;
    return total;
  }

  /** Gives the new sum of the guided rates. */
  private double hop(Lattices lattices, int walker, int bond) {
    // The two sites of the bond, in a window of eight that starts three sites before it.
    int flipped = (bond > 0 ? 1 << 3 : 0) | (bond < bonds - 1 ? 1 << 4 : 0);
    lattices.flipPair(walker, bond, flipped >> 3);
    for (int offset = -NEAR; offset <= NEAR; offset++) {
      int near = bond + offset;
      if (near >= 0 && near < bonds) {
        enter(near, entries[near] ^ ((flipped >> (offset + NEAR)) & (Lattices.WINDOWS - 1)));
      }
    }
    look(lattices, walker, Math.max(0, bond - 2) / GuidedRates.STRIDE);
    look(lattices, walker, Math.min(stretches - 1, bond / GuidedRates.STRIDE));
    return sum();
  }

  Propagator over(double interval, UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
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
                  Chance.search(cumulative, 0, bonds, total * random.nextDouble()));
          hops++;
        }
        increments.logLikelihoodRatio()[walker] = logWeight + left * (total - escape);
      }
      return (hops + 2L * (to - from)) * table.hopCost();
    };
  }
}
