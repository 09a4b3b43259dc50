package org.tiltbench.reference.internal.eigenvalues;

import java.util.Arrays;

/**
 * An order in which to remove the states of a chain, and the links that removing them creates.
 * Links have no direction here, so one order serves every tilt of a matrix and its transpose.
 */
final class EliminationOrder {
  /** The step at which each state is removed. Everything else is indexed by step. */
  final int[] step;

  /** Slots start[k] to start[k + 1] − 1 hold the links that state k has when it is removed. */
  final int[] start;

  /** The other end of the link in each slot, in order. */
  final int[] later;

  /** The multiplications in one elimination. */
  final double work;

  /** The states in the order of removal, and the neighbours that each has by then. */
  EliminationOrder(int[] states, int[][] neighbours) {
    step = new int[states.length];
    start = new int[states.length + 1];
    double products = 0;
    for (int k = 0; k < states.length; k++) {
      int links = neighbours[states[k]].length;
      step[states[k]] = k;
      start[k + 1] = start[k] + links;
      products += (links + 2.0) * (links + 2.0);
    }
    work = products;
    later = new int[start[states.length]];
    for (int k = 0; k < states.length; k++) {
      int slot = start[k];
      for (int neighbour : neighbours[states[k]]) {
        later[slot++] = step[neighbour];
      }
      Arrays.sort(later, start[k], slot);
    }
  }

  int size() {
    return step.length;
  }

  /** The slot of the link from k to a later j. It is the guess, or past it among those of k. */
  int slot(int k, int j, int guess) {
    return later[guess] == j ? guess : Arrays.binarySearch(later, guess, start[k + 1], j);
  }
}
