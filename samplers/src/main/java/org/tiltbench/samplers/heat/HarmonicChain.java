package org.tiltbench.samplers.heat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.tiltbench.samplers.internal.Require;

/**
 * Unit masses joined by springs, with free ends and a bath on each. One particle feels both baths.
 *
 * <p>A state holds the velocities, and then each spring's stretch times √spring, so that its energy
 * is half its squared length.
 */
public record HarmonicChain(int particles, double spring, Bath left, Bath right) {
  public HarmonicChain {
    Require.within("particles", particles, 1, 1_000_000);
    Require.within("spring", spring, 1e-6, 1e6);
    Require.within("gamma-left", left.friction(), 1e-6, 1e6);
    Require.within("gamma-right", right.friction(), 1e-6, 1e6);
    Require.within("temp-left", left.temperature(), 1e-6, 1e6);
    Require.within("temp-right", right.temperature(), 1e-6, 1e6);
  }

  /** The largest round step at which the integrator's error in ψ stays near 0.1%. */
  public double usualStep() {
    double most = 0.1 / fastestRate();
    BigDecimal first = BigDecimal.valueOf(most).round(new MathContext(1, RoundingMode.DOWN));
    int digit = first.unscaledValue().intValue();
    return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), first.scale()).doubleValue();
  }

  double fastestRate() {
    double friction = Math.max(left.friction(), right.friction());
    return particles == 1 ? friction : Math.max(friction, Math.sqrt(2 * spring));
  }

  int dimension() {
    return 2 * particles - 1;
  }

  /** The coordinate that the right bath acts on. The left one's is the first. */
  int last() {
    return particles - 1;
  }

  /** The A of dx = Ax dt + noise. */
  RealMatrix drift() {
    RealMatrix drift = MatrixUtils.createRealMatrix(dimension(), dimension());
    double frequency = Math.sqrt(spring);
    for (int i = 0; i < last(); i++) {
      int stretch = particles + i;
      drift.setEntry(i, stretch, frequency);
      drift.setEntry(i + 1, stretch, -frequency);
      drift.setEntry(stretch, i, -frequency);
      drift.setEntry(stretch, i + 1, frequency);
    }
    drift.addToEntry(0, 0, -left.friction());
    drift.addToEntry(last(), last(), -right.friction());
    return drift;
  }

  /** A matrix that is zero but for one diagonal entry for each bath. */
  RealMatrix onBaths(double first, double second) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(dimension(), dimension());
    matrix.addToEntry(0, 0, first);
    matrix.addToEntry(last(), last(), second);
    return matrix;
  }
}
