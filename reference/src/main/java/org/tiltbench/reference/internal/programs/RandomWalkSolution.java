package org.tiltbench.reference.internal.programs;

import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.FiniteTimeSolution;
import org.tiltbench.reference.internal.finite.LatticeLaw;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/** Q is the highest position, the start included, of a walk from 0. Time is the number of steps. */
public final class RandomWalkSolution extends FiniteTimeSolution {
  private final double logUp;
  private final double logDown;
  private final Memo<Integer, Law> laws = new Memo<>(CACHED_TIMES, this::maximum);

  /** A step is +1 with probability p, and otherwise −1. */
  public RandomWalkSolution(double p) {
    Require.between("p", p, 0, 1);
    logUp = Math.log(p);
    logDown = Math.log1p(-p);
  }

  @Override
  protected Law law(double time) {
    return laws.get(Require.whole("steps", time, 1, 10_000));
  }

  /** Lindley's recursion: putting a step X in front of a walk turns M into max(0, M + X). */
  private Law maximum(int steps) {
    double[] logP = {0};
    for (int n = 0; n < steps; n++) {
      double[] next = new double[n + 2];
      next[0] = logP[0] + logDown;
      for (int m = 0; m <= n; m++) {
        next[m + 1] = logP[m] + logUp;
      }
      for (int m = 1; m <= n; m++) {
        next[m - 1] = Logs.add(next[m - 1], logP[m] + logDown);
      }
      logP = next;
    }
    return LatticeLaw.fromLogRecursion(0, logP, 3.0 * steps);
  }
}
