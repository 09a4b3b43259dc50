package org.tiltbench.reference.internal.chains;

import java.util.List;
import java.util.function.DoubleFunction;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * A process whose tilted rates are ordinary doubles, so that one clock serves every tilt.
 *
 * @param guesses at the right eigenvector for each λ
 */
record LatticeTilting(
    JumpProcess process, DoubleFunction<List<WideVector>> guesses, LatticeClock clock)
    implements Tilting {
  @Override
  public MetzlerMatrix generator() {
    return process.generator;
  }

  @Override
  public Propagation tilted(double lambda) {
    return new Propagation(process.tilted(lambda), guesses.apply(lambda), clock);
  }

  @Override
  public Propagation squaredWeights(double lambda) {
    return new Propagation(
        clock.squaredWeightsOfTiltedDynamics(process.tilted(lambda)), guesses.apply(lambda), clock);
  }
}
