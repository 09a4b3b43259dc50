package org.tiltbench.reference.internal.boxmap;

import java.util.Map;
import java.util.OptionalDouble;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.finite.FiniteTimeSolution;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Q is r = |x − ½| after some iterations of the box map (Tapias, Sanders and Altmann, appendix A),
 * from x uniform on [0, 1). The slope is the given double exactly, not the decimal nearest to it.
 */
public final class BoxMapSolution extends FiniteTimeSolution implements ExactSolution.Transport {
  private static final int MAX_TIME = 200;

  /** The number of cells within reach is about slope × time. */
  private static final int MAX_CELLS = 3200;

  private final double slope;
  private final double bin;
  private final Memo<Integer, BoxLaw> laws;

  public BoxMapSolution(double slope, double bin) {
    Require.between("slope", slope, 2, 32);
    Require.between("bin", bin, 1e-6, 1e6);
    this.slope = slope;
    this.bin = bin;
    laws = new Memo<>(CACHED_TIMES, time -> new BoxLaw(slope, time, new Bins(bin)));
  }

  @Override
  protected BoxLaw law(double time) {
    return laws.get(Require.whole("time", time, 1, Math.min(MAX_TIME, (int) (MAX_CELLS / slope))));
  }

  @Override
  public double bin() {
    return bin;
  }

  /** D = lim ⟨r²⟩/2t, which has a closed form at whole slopes only. */
  public OptionalDouble diffusion() {
    if (slope != Math.rint(slope)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of((slope - 1) * (slope % 2 == 0 ? slope - 2 : slope + 1) / 24);
  }

  /** ⟨r⟩ under the weight exp(λr). */
  public double tiltedMean(double lambda, double time) {
    Require.lambda(lambda);
    return law(time).tiltedMean(lambda);
  }

  @Override
  public Map<String, Double> coefficients() {
    return diffusion().isEmpty() ? Map.of() : Map.of("diffusion", diffusion().getAsDouble());
  }
}
