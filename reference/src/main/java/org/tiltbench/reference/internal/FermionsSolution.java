package org.tiltbench.reference.internal;

import org.tiltbench.reference.internal.fermions.GroundState;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.finite.Law;

/**
 * Q is the ground-state energy of free fermions: the sum of the lowest of N independent
 * unit-exponential levels, one for each particle. Time is N. ψ_T is +∞ from λ = N/particles on.
 */
public final class FermionsSolution extends FiniteTimeSolution {
  private final int particles;
  private final double bin;
  private final Memo<Integer, Law> laws;

  public FermionsSolution(int particles, double bin) {
    super("fermions");
    this.particles = Limits.whole("particles", particles, 1, 200);
    Limits.checkBetween("bin", bin, 1e-4, 1e3);
    this.bin = bin;
    laws = new Memo<>(CACHED_TIMES, levels -> new GroundState(levels, particles, new Bins(bin)));
  }

  @Override
  Law law(double time) {
    return laws.get(Limits.whole("levels", time, particles, 10_000));
  }

  @Override
  public double bin() {
    return bin;
  }
}
