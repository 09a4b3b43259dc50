package org.tiltbench.samplers.heat;

import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/** What a stable linear drift A does at long times. */
final class Lyapunov {
  private static final int MOST_DOUBLINGS = 100;

  private Lyapunov() {}

  /** The X with AX + XAᵀ + source = 0, by Smith's doubling of the Cayley transform. */
  static RealMatrix solve(RealMatrix drift, RealMatrix source) {
    double shift = drift.getNorm() / 2;
    RealMatrix scaled =
        MatrixUtils.createRealIdentityMatrix(drift.getRowDimension()).scalarMultiply(shift);
    RealMatrix inverse = new LUDecomposition(scaled.subtract(drift), 0).getSolver().getInverse();
    RealMatrix power = inverse.multiply(scaled.add(drift));
    RealMatrix sum =
        inverse.multiply(source).multiply(inverse.transpose()).scalarMultiply(2 * shift);
    for (int i = 0; i < MOST_DOUBLINGS && power.getNorm() > 1e-9; i++) {
      sum = sum.add(power.multiply(sum).multiply(power.transpose()));
      power = power.multiply(power);
    }
    return sum.add(sum.transpose()).scalarMultiply(0.5);
  }

  /** The rate at which the slowest mode decays; negative if one grows. */
  static double slowestDecay(RealMatrix drift) {
    return -StatUtils.max(new EigenDecomposition(drift).getRealEigenvalues());
  }
}
