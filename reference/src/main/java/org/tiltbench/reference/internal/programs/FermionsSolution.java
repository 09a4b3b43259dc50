package org.tiltbench.reference.internal.programs;

import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.finite.FiniteTimeSolution;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Q is the ground-state energy of free fermions: the sum of the lowest of N independent
 * unit-exponential levels, one for each particle. Time is N. ψ_T is +∞ from λ = N/particles on.
 */
public final class FermionsSolution extends FiniteTimeSolution {
  private final int particles;
  private final double bin;
  private final Memo<Integer, Law> laws;

  public FermionsSolution(int particles, double bin) {
    this.particles = Require.whole("particles", particles, 1, 200);
    Require.between("bin", bin, 1e-4, 1e3);
    this.bin = bin;
    laws = new Memo<>(CACHED_TIMES, levels -> new GroundState(levels, particles, new Bins(bin)));
  }

  @Override
  protected Law law(double time) {
    return laws.get(Require.whole("levels", time, particles, 10_000));
  }

  @Override
  public double bin() {
    return bin;
  }
}
