package org.tiltbench.samplers.exclusion;

import java.util.Arrays;

/**
 * V(C): by how much a configuration's escape rate is higher under changed rates than natural ones.
 */
final class EscapeExcess {
  /** Bonds summed by one look-up. Their five sites never straddle the 16 bits of a read. */
  private static final int GROUP = 4;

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

  /** V of the lattice that starts at byte {@code base}. */
  double of(byte[] bytes, int base) {
    double excess = 0;
    for (int group = 0; group < groups; group++) {
      int bits = Lattices.read(bytes, base + (group >> 1)) >> ((group & 1) * GROUP + 1);
      excess += ofGroup[group * PATTERNS + (bits & (PATTERNS - 1))];
    }
    return excess;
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
