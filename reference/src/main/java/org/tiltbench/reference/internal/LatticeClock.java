package org.tiltbench.reference.internal;

/** A clock that suits every tilt of a process alike. */
interface LatticeClock extends Clock {
  /** The matrix for the squared weights of walkers that follow the tilted dynamics. */
  MetzlerMatrix squaredWeightsOfTiltedDynamics(MetzlerMatrix tilted);
}
