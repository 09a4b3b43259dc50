package org.tiltbench.reference.internal.chains;

import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/** A clock that suits every tilt of a process alike. */
public interface LatticeClock extends Clock {
  /** The matrix for the squared weights of walkers that follow the tilted dynamics. */
  MetzlerMatrix squaredWeightsOfTiltedDynamics(MetzlerMatrix tilted);
}
