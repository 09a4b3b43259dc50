package org.tiltbench.samplers.heat;

import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Normals;

/** The chain's Gaussian stationary law. */
final class SteadyState {
  /** Its matrices cost the cube of this, and so does the time in which the chain relaxes. */
  private static final int MOST_PARTICLES = 100;

  /** The slowest decay, over the fastest rate, that doubles still resolve. */
  private static final double STIFFEST = 1e-10;

  private final RealMatrix covariance;
  private final double[][] root;
  private final double relaxationTime;

  SteadyState(HarmonicChain chain) {
    Require.within("for sampling, particles", chain.particles(), 1, MOST_PARTICLES);
    double decay = Lyapunov.slowestDecay(chain.drift());
    if (!(decay > STIFFEST * chain.fastestRate())) {
      throw new BadInputException(
          "this chain relaxes too slowly to sample: bring the gammas and the spring closer");
    }
    relaxationTime = 1 / decay;
    RealMatrix noise =
        chain.onBaths(2 * chain.left().diffusivity(), 2 * chain.right().diffusivity());
    covariance = Lyapunov.solve(chain.drift(), noise);
    root = new CholeskyDecomposition(covariance, 1e-9, 0).getL().getData();
  }

  RealMatrix covariance() {
    return covariance;
  }

  double relaxationTime() {
    return relaxationTime;
  }

  void draw(double[] states, int from, int to, Normals noise) {
    double[] normals = new double[root.length];
    for (int walker = from; walker < to; walker++) {
      noise.fill(normals, normals.length);
      for (int axis = 0; axis < root.length; axis++) {
        double sum = 0;
        for (int i = 0; i <= axis; i++) {
          sum += root[axis][i] * normals[i];
        }
        states[walker * root.length + axis] = sum;
      }
    }
  }
}
