package org.tiltbench.samplers.exclusion;

import java.util.Arrays;

/**
 * V(C): by how much a configuration's escape rate is higher under changed rates than natural ones.
 */
final class EscapeExcess {
  /** Bonds summed by one look-up. */
  private static final int GROUP = 5;

  private static final int PATTERNS = 1 << (GROUP + 1);

  private final BondRates natural;
  private final BondRates changed;
  private final int groups;
  private final double[] ofGroup;

  EscapeExcess(BondRates natural, BondRates changed) {
    this.natural = natural;
    this.changed = changed;
    groups = natural.sites() / GROUP + 1;
    ofGroup = new double[groups * PATTERNS];
    Arrays.setAll(ofGroup, i -> ofBonds(i / PATTERNS * GROUP, GROUP, i % PATTERNS));
  }

  /** Sets each walker's integral to what it would be if the walker never moved. */
  void integrate(Lattices lattices, int from, int to, double time, double[] integrals) {
    Arrays.fill(integrals, from, to, 0);
    for (int group = 0; group < groups; group++) {
      for (int walker = from; walker < to; walker++) {
        integrals[walker] +=
            time * ofGroup[group * PATTERNS + lattices.read(walker, group * GROUP + 1, GROUP + 1)];
      }
    }
  }

  /** The change of V when {@code flipped} bits of the window around a bond change. */
  double change(int bond, int window, int flipped) {
    return ofBonds(bond - 1, 3, window ^ flipped) - ofBonds(bond - 1, 3, window);
  }

  private double ofBonds(int first, int count, int sites) {
    double excess = 0;
    for (int i = 0; i < count; i++) {
      excess += changed.openRate(first + i, sites >> i) - natural.openRate(first + i, sites >> i);
    }
    return excess;
  }
}
