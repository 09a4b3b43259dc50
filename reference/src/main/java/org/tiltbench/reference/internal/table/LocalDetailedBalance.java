package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Finds the A with ln(w/w_reverse) = A·q + V(to) − V(from) on every transition. The tilted matrix
 * at −A − λ is then similar to the transpose of that at λ.
 */
final class LocalDetailedBalance {
  private static final double TOLERANCE = 1e-9;

  private final RateTable table;

  /** Increments this close count as equal. */
  private final double resolution;

  private LocalDetailedBalance(RateTable table) {
    this.table = table;
    resolution = TOLERANCE * table.largestIncrement();
  }

  static OptionalDouble affinity(RateTable table) {
    LocalDetailedBalance balance = new LocalDetailedBalance(table);
    return table.dwells
        ? OptionalDouble.empty()
        : balance.entropies().map(balance::fit).orElse(OptionalDouble.empty());
  }

  /** ln(w/w_reverse) for each transition, parallel ones merged. Empty if one has no reverse. */
  private Optional<double[]> entropies() {
    double[] entropy = new double[table.to.length];
    for (int i = 0; i < table.states(); i++) {
      for (int e = table.start[i]; e < table.start[i + 1]; ) {
        int j = table.to[e];
        int end = firstFrom(i, j, Math.nextUp(table.q[e] + resolution));
        int reverse = firstFrom(j, i, -table.q[end - 1] - resolution);
        int reverseEnd = firstFrom(j, i, Math.nextUp(-table.q[e] + resolution));
        if (reverse == reverseEnd) {
          return Optional.empty();
        }
        Arrays.fill(entropy, e, end, Math.log(total(e, end) / total(reverse, reverseEnd)));
        e = end;
      }
    }
    return Optional.of(entropy);
  }

  /** The first transition out of i that does not come before one to j with the increment q. */
  private int firstFrom(int i, int j, double q) {
    int low = table.start[i];
    int high = table.start[i + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (table.to[middle] < j || (table.to[middle] == j && table.q[middle] < q)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double total(int from, int to) {
    return Arrays.stream(table.rate, from, to).sum();
  }

  /** V drops out around a cycle, where the entropy must be A times the gain of Q. */
  private OptionalDouble fit(double[] entropies) {
    double[] entropy = new Potential(table, entropies).circulation;
    double[] gain = new Potential(table, table.q).circulation;
    int widest = 0;
    for (int e = 0; e < gain.length; e++) {
      widest = Math.abs(gain[e]) > Math.abs(gain[widest]) ? e : widest;
    }
    // If Q is a gradient, every A fits or none does, as detailed balance holds or fails.
    double affinity = Math.abs(gain[widest]) > resolution ? entropy[widest] / gain[widest] : 0;
    for (int e = 0; e < gain.length; e++) {
      if (!(Math.abs(entropy[e] - affinity * gain[e]) <= TOLERANCE * (1 + Math.abs(entropy[e])))) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(affinity == 0 ? 0 : affinity);
  }
}
