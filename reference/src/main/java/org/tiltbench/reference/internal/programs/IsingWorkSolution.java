package org.tiltbench.reference.internal.programs;

import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.finite.FiniteTimeSolution;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Q is the work done on an open Ising chain, H = −coupling·Σ sᵢsᵢ₊₁ − h·Σ sᵢ at unit temperature,
 * from equilibrium at h = 0. Time is the number of steps. Each raises h by field/steps, and then
 * makes a heat-bath sweep from the first spin to the last.
 */
public final class IsingWorkSolution extends FiniteTimeSolution {
  private final double bin;
  private final Memo<Integer, Law> laws;

  /** With a bin of 2·field/steps, each bin holds one value of Q. */
  public IsingWorkSolution(int spins, double coupling, double field, double bin) {
    Require.between("spins", spins, 2, 16);
    if (spins % 2 != 0) {
      throw new NoExactAnswerException("spins must be even, not " + spins);
    }
    Require.between("coupling", coupling, -100, 100);
    Require.between("field", field, 1e-6, 100);
    Require.between("bin", bin, 1e-12, 1e6);
    this.bin = bin;
    FieldRamp ramp = new FieldRamp(spins, coupling, field);
    laws = new Memo<>(CACHED_TIMES, steps -> ramp.work(steps, new Bins(bin)));
  }

  @Override
  protected Law law(double time) {
    return laws.get(Require.whole("steps", time, 1, 5000));
  }

  @Override
  public double bin() {
    return bin;
  }
}
