package org.tiltbench.reference.internal.chains;

import java.util.Arrays;
import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.eigenvalues.Perron;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * Jumps happen at their rates, and a generator M evolves by exp(T·M).
 *
 * @param slack bounds what cancellation has cost M's diagonal, and so any growth rate
 * @param budget the multiplications that a finite time may take
 */
public record ContinuousClock(double slack, double budget) implements LatticeClock {
  public ContinuousClock() {
    this(0, Evolution.BUDGET);
  }

  @Override
  public void checkDuration(String name, double duration) {
    Require.duration(name, duration);
  }

  @Override
  public Enclosure rate(Enclosure eigenvalue) {
    return eigenvalue.widened(slack);
  }

  @Override
  public Enclosure growthRate(
      MetzlerMatrix generator, Perron perron, double time, WideVector left, WideVector right) {
    return new Evolution(generator, perron, time).growthRate(left, right, budget).widened(slack);
  }

  /** Walkers gather exp ∫(k′ + diagonal) dt, for the tilted escape rate k′. */
  @Override
  public MetzlerMatrix squaredWeightsOfTiltedDynamics(MetzlerMatrix tilted) {
    double[] diagonal = new double[tilted.size()];
    Arrays.setAll(diagonal, i -> tilted.offDiagonalSum(i) + 2 * tilted.diagonal[i]);
    return tilted.withDiagonal(diagonal);
  }
}
