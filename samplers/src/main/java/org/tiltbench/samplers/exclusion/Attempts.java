package org.tiltbench.samplers.exclusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The process uniformised: attempts come at a constant total rate, and exclusion turns some of them
 * into nothing. An attempt is one bond with the directions that it may hop in. Tables give its
 * outcome, so that the kernels have no branch that depends on the state.
 */
final class Attempts {
  private record Attempt(int bond, double rate, boolean rightwards, boolean leftwards) {}

  private final List<Attempt> attempts = new ArrayList<>();
  private final BondRates rates;
  private final AliasTable choice;
  private final double totalRate;
  private final int[] bonds;
  private final int[] outcomes;

  /**
   * @param monotone whether every attempt must keep the order of two lattices. Flipping an end site
   *     whatever its state does not, but saves attempts.
   */
  Attempts(BondRates rates, Current current, boolean monotone) {
    this.rates = rates;
    for (int bond = 0; bond <= rates.sites(); bond++) {
      boolean end = bond == 0 || bond == rates.sites();
      double either = monotone && end ? 0 : Math.min(rates.right(bond), rates.left(bond));
      attempts.add(new Attempt(bond, either, true, true));
      attempts.add(new Attempt(bond, rates.right(bond) - either, true, false));
      attempts.add(new Attempt(bond, rates.left(bond) - either, false, true));
    }
    attempts.removeIf(attempt -> attempt.rate() == 0);
    double[] attemptRates = attempts.stream().mapToDouble(Attempt::rate).toArray();
    choice = new AliasTable(attemptRates);
    totalRate = Arrays.stream(attemptRates).sum();
    bonds = attempts.stream().mapToInt(Attempt::bond).toArray();
    outcomes = new int[attempts.size() * Lattices.WINDOWS];
    Arrays.setAll(
        outcomes,
        entry -> {
          int bond = bondOfEntry(entry);
          int counted = current.counts(bond) ? direction(entry) : 0;
          return counted << 16 | flippedSites(entry) << (bond & 7);
        });
  }

  double totalRate() {
    return totalRate;
  }

  /** The attempt that the top bits of {@code random} choose. */
  int choose(long random) {
    return choice.choose(random);
  }

  int bond(int attempt) {
    return bonds[attempt];
  }

  /** Where the tables hold an attempt on a bond whose 16 surrounding bits are {@code bits}. */
  static int entry(int attempt, int bond, int bits) {
    return attempt * Lattices.WINDOWS + (bits >> (bond & 7) & (Lattices.WINDOWS - 1));
  }

  /** The change of Q in the high half, and in the low half which of the 16 bits to flip. */
  int outcome(int entry) {
    return outcomes[entry];
  }

  /** Makes an attempt on the lattice that starts at byte {@code base}; gives the change of Q. */
  int apply(int attempt, byte[] bytes, int base) {
    int bond = bonds[attempt];
    int address = base + (bond >> 3);
    int bits = Lattices.read(bytes, address);
    int outcome = outcomes[entry(attempt, bond, bits)];
    Lattices.write(bytes, address, bits ^ outcome);
    return outcome >> 16;
  }

  int entries() {
    return outcomes.length;
  }

  int bondOfEntry(int entry) {
    return bonds[entry / Lattices.WINDOWS];
  }

  /** +1 or −1 if the attempt succeeds in its window, and otherwise 0. */
  int direction(int entry) {
    Attempt attempt = attempts.get(entry / Lattices.WINDOWS);
    int open = rates.openDirection(attempt.bond(), entry >> 1 & 3);
    return (open > 0 ? attempt.rightwards() : attempt.leftwards()) ? open : 0;
  }

  /** The bits of the window that the attempt flips. A reservoir has no bit. */
  int flippedSites(int entry) {
    int bond = bondOfEntry(entry);
    return direction(entry) == 0 ? 0 : bond == 0 ? 0b0100 : bond == rates.sites() ? 0b0010 : 0b0110;
  }
}
