package org.tiltbench.reference.internal.eigenvalues;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/**
 * Orders an elimination by always removing a state with the fewest neighbours. Lines, rings, trees
 * and narrow strips then cost a few operations a state, however they are numbered.
 */
final class MinimumDegree {
  private static final int MAX_LINKS = 3_000_000;

  private final int[][] neighbours;

  /** Hubs go last, all linked to each other. Keeping their lists current would cost too much. */
  private final boolean[] hub;

  private final boolean[] seen;
  private final int[] scratch;

  private MinimumDegree(MetzlerMatrix matrix) {
    int n = matrix.size();
    neighbours = new int[n][];
    hub = new boolean[n];
    seen = new boolean[n];
    scratch = new int[n];
    MetzlerMatrix reversed = matrix.transposed();
    for (int i = 0; i < n; i++) {
      neighbours[i] = union(row(matrix, i), row(reversed, i), i, i);
      hub[i] = neighbours[i].length > 10 * Math.sqrt(n);
    }
  }

  /** Empty if an elimination would take more than about so many multiplications. */
  static Optional<EliminationOrder> order(MetzlerMatrix matrix, double maxWork) {
    return matrix.value.length > MAX_LINKS
        ? Optional.empty()
        : new MinimumDegree(matrix).removeAll(maxWork);
  }

  private static int[] row(MetzlerMatrix matrix, int i) {
    return Arrays.copyOfRange(matrix.column, matrix.start[i], matrix.start[i + 1]);
  }

  private Optional<EliminationOrder> removeAll(double maxWork) {
    int n = neighbours.length;
    int[] hubs = IntStream.range(0, n).filter(i -> hub[i]).toArray();
    double work = Math.pow(hubs.length, 3) / 3;
    double links = Math.pow(hubs.length, 2) / 2;
    int[] states = new int[n];
    boolean[] removed = new boolean[n];
    PriorityQueue<Long> queue = new PriorityQueue<>();
    IntStream.range(0, n).filter(i -> !hub[i]).forEach(i -> queue.add(key(i)));
    int k = 0;
    while (k < n - hubs.length) {
      long key = queue.remove();
      int state = (int) key;
      if (removed[state] || key != key(state)) {
        continue;
      }
      // The least degree seldom falls until the rest is dense, so the whole cost shows early.
      double degree = neighbours[state].length;
      if (work + (n - k) * degree * degree / 3 > maxWork
          || links + (n - k) * degree / 2 > MAX_LINKS) {
        return Optional.empty();
      }
      work += degree * degree;
      links += degree;
      removed[state] = true;
      states[k++] = state;
      for (int i : neighbours[state]) {
        if (!hub[i]) {
          neighbours[i] = union(neighbours[i], neighbours[state], i, state);
          queue.add(key(i));
        }
      }
    }
    if (work > maxWork) {
      return Optional.empty();
    }
    for (int h = 0; h < hubs.length; h++) {
      states[k++] = hubs[h];
      neighbours[hubs[h]] = Arrays.copyOfRange(hubs, h + 1, hubs.length);
    }
    return Optional.of(new EliminationOrder(states, neighbours));
  }

  /** Sorts by degree, then by state. */
  private long key(int state) {
    return ((long) neighbours[state].length << Integer.SIZE) | state;
  }

  /** The states of either list, once each, but for the two that are named. */
  private int[] union(int[] first, int[] second, int self, int removed) {
    int count = 0;
    for (int[] list : List.of(first, second)) {
      for (int i : list) {
        if (!seen[i] && i != self && i != removed) {
          seen[i] = true;
          scratch[count++] = i;
        }
      }
    }
    for (int c = 0; c < count; c++) {
      seen[scratch[c]] = false;
    }
    return Arrays.copyOf(scratch, count);
  }
}
