package org.tiltbench.samplers.noise;

import java.util.List;

/**
 * One chain in each window. After every round of steps, half the pairs of neighbours try to swap.
 */
final class ReplicaExchange {
  private final List<NoiseChain> chains;
  private final long[] strides;
  private final double[][] values;
  private final long[] swaps;
  private long rounds;

  /** The windows are in the order of their Q, and {@code strides} are their steps in a round. */
  ReplicaExchange(List<NoiseChain> chains, long[] strides, int kept) {
    this.chains = chains;
    this.strides = strides;
    values = new double[chains.size()][kept];
    swaps = new long[chains.size()];
  }

  void run() {
    for (int round = 0; round < values[0].length; round++, rounds++) {
      for (int k = 0; k < strides.length; k++) {
        values[k][round] = chains.get(k).advance(strides[k]);
      }
      for (int k = round % 2; k + 1 < strides.length; k += 2) {
        int swapped = chains.get(k).exchange(chains.get(k + 1)) ? 1 : 0;
        swaps[k] += swapped;
        swaps[k + 1] += swapped;
      }
    }
  }

  NoiseChain chain(int window) {
    return chains.get(window);
  }

  /** Q after each round: the live array. */
  double[] values(int window) {
    return values[window];
  }

  /** The share of rounds after which a window swapped. */
  double swapRate(int window) {
    return (double) swaps[window] / rounds;
  }
}
