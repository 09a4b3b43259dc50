package org.tiltbench.reference.internal.lorentz;

import java.util.OptionalDouble;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;

/**
 * The dissipated work in the driven, thermostatted Lorentz gas. Only the Gallavotti–Cohen symmetry
 * ψ(λ) = ψ(−1 − λ) is known, which with ψ(0) = 0 fixes ψ(−1).
 */
public final class DrivenGasSolution implements ExactSolution.Limit {
  private static final double AFFINITY = 1;

  @Override
  public String lack(Class<? extends ExactSolution> part) {
    return "for lorentz-driven only the symmetry psi(lambda) = psi(-1 - lambda) is known,"
        + " which gives the long-time psi at lambda = 0 and -1";
  }

  @Override
  public boolean knowsPsi(double lambda) {
    return lambda == 0 || lambda == -AFFINITY;
  }

  @Override
  public Bounded psi(double lambda) {
    if (knowsPsi(lambda)) {
      return new Bounded(0, 0);
    }
    throw new NoExactAnswerException(lack(Limit.class));
  }

  @Override
  public OptionalDouble affinity() {
    return OptionalDouble.of(AFFINITY);
  }
}
