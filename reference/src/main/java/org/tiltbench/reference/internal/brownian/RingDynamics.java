package org.tiltbench.reference.internal.brownian;

import org.apache.commons.math3.complex.Complex;

/** How the particle moves: continuously, or by the steps of an integrator. */
interface RingDynamics {
  /** The propagator over the dynamics' own short time, whose powers give the long-time limit. */
  Propagator shortest(Complex theta, int modes);

  Propagator over(double time, Complex theta, int modes);
}
