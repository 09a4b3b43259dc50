package org.tiltbench.samplers.growth;

/**
 * An attempt picks a column, and proposes with equal odds to add a spin of random sign or to remove
 * the top one. Metropolis's rule accepts it. These are the chances of each outcome at a column.
 */
final class GrowthRule {
  /** A site at the surface has at most three neighbours. */
  private static final int MOST_ALIGNED = 3;

  /** By the spin times the field on it. */
  private final double[] adding = new double[2 * MOST_ALIGNED + 1];

  private final double[] removing = new double[2 * MOST_ALIGNED + 1];

  GrowthRule(double coupling, double mu) {
    for (int i = 0; i < adding.length; i++) {
      double binding = coupling * (i - MOST_ALIGNED) + mu;
      adding[i] = Math.min(1, Math.exp(binding)) / 4;
      removing[i] = Math.min(1, Math.exp(-binding)) / 2;
    }
  }

  double addition(Deposit deposit, int column, int spin) {
    return deposit.canAdd(column) ? adding[MOST_ALIGNED + spin * deposit.field(column, 0)] : 0;
  }

  double removal(Deposit deposit, int column) {
    return deposit.canRemove(column)
        ? removing[MOST_ALIGNED + deposit.top(column) * deposit.field(column, 1)]
        : 0;
  }
}
