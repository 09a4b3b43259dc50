package org.tiltbench.reference.internal.lorentz;

import java.util.Map;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.finite.FiniteTimeSolution;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Q is the displacement r at unit speed among unit discs on a triangular lattice, from a start
 * uniform in free space and direction. The law is known while no path can collide twice. Errors are
 * the quadrature's estimates.
 */
public final class TriangularGasSolution extends FiniteTimeSolution
    implements ExactSolution.Transport {
  /** Admits a time such as 0.3 at spacing 2.3, where the gap rounds to a little less. */
  private static final double ROUNDING = 1e-12;

  private final double spacing;
  private final double bin;
  private final Memo<Double, Law> laws;

  /** The spacing is between the centres of neighbouring discs. */
  public TriangularGasSolution(double spacing, double bin) {
    Require.between("spacing", spacing, 2, 100);
    Require.between("bin", bin, 1e-12, 1e6);
    this.spacing = spacing;
    this.bin = bin;
    laws =
        new Memo<>(CACHED_TIMES, time -> new SingleCollision(time, meanFreePath(), new Bins(bin)));
  }

  /** Santaló's formula, π·(free area)/perimeter, for one cell. */
  public double meanFreePath() {
    return (Math.sqrt(3) / 2 * spacing * spacing - Math.PI) / 2;
  }

  @Override
  protected Law law(double time) {
    Require.duration("time", time);
    if (time > spacing - 2 + ROUNDING) {
      throw new NoExactAnswerException(
          "lorentz-triangular is exact only while there is at most one collision, which is up to"
              + " time spacing - 2 = "
              + (float) (spacing - 2)
              + ", not "
              + time);
    }
    return laws.get(time);
  }

  @Override
  public double bin() {
    return bin;
  }

  @Override
  public boolean certified() {
    return false;
  }

  @Override
  public Map<String, Double> coefficients() {
    return Map.of("mean_free_path", meanFreePath());
  }
}
