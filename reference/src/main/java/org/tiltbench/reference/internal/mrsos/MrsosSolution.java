package org.tiltbench.reference.internal.mrsos;

import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.FiniteTimeSolution;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * The magnetisation of a restricted solid-on-solid film that grows from an empty floor. Time is in
 * whole sweeps. The film has no stationary state, so only finite times have answers.
 */
public final class MrsosSolution extends FiniteTimeSolution {
  private final double bin;
  private final Memo<Integer, Magnetisation> laws;

  /**
   * Checks the parameters and does no other work, so a film too wide to enumerate is refused only
   * when it is asked a question.
   *
   * @param perSpin whether Q is m = M/N, which is 0 for an empty film, or M itself
   * @param bin the width of a bin of m; M has bins of 1 whatever this is
   */
  public MrsosSolution(int width, double coupling, double mu, boolean perSpin, double bin) {
    Require.between("width", width, 2, 1e6);
    // Within these no configuration that can be enumerated has a probability that underflows.
    Require.between("coupling", coupling, -5, 5);
    Require.between("mu", mu, -10, 10);
    this.bin = perSpin ? bin : 1;
    Require.between("bin", this.bin, 2e-5, 1e12);
    Growth growth = new Growth(width, coupling, mu);
    laws = new Memo<>(CACHED_TIMES, sweeps -> new Magnetisation(growth, sweeps, perSpin, this.bin));
  }

  @Override
  protected Law law(double time) {
    if (!(time >= 1 && time == Math.rint(time))) {
      throw new NoExactAnswerException(
          "time must be a whole number of sweeps, at least 1, not " + time);
    }
    return laws.get((int) time);
  }

  @Override
  public double bin() {
    return bin;
  }
}
