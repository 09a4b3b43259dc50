package org.tiltbench.reference.internal.programs;

import java.util.Arrays;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.FiniteTimeSolution;
import org.tiltbench.reference.internal.finite.LatticeLaw;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Q is the final size of a Markov SIR epidemic, the first case included. Time is the population N.
 * With S susceptible, the odds of an infection against a recovery are reproduction·S/N.
 */
public final class EpidemicSolution extends FiniteTimeSolution {
  private final double reproduction;
  private final Memo<Integer, Law> laws = new Memo<>(CACHED_TIMES, this::finalSize);

  public EpidemicSolution(double reproduction) {
    Require.between("reproduction", reproduction, 0, 1e6);
    this.reproduction = reproduction;
  }

  @Override
  protected Law law(double time) {
    return laws.get(Require.whole("population", time, 1, 10_000));
  }

  /** The jump chain never returns to a state, so one pass finds the chance of visiting each. */
  private Law finalSize(int population) {
    double[] logP = new double[population];
    // Entry i: the chance that there are i infectious just after the latest infection.
    double[] arrival = new double[population + 2];
    Arrays.fill(arrival, Logs.ZERO);
    arrival[1] = 0;
    for (int cases = 1; cases <= population; cases++) {
      double logOdds =
          Math.log(reproduction) + Math.log((double) (population - cases) / population);
      double logInfection = -Logs.add(0, -logOdds);
      double logRecovery = -Logs.add(0, logOdds);
      double visit = Logs.ZERO;
      for (int infectious = cases; infectious >= 1; infectious--) {
        visit = Logs.add(arrival[infectious], visit + logRecovery);
        arrival[infectious + 1] = visit + logInfection;
      }
      arrival[1] = Logs.ZERO;
      logP[cases - 1] = visit + logRecovery;
    }
    return LatticeLaw.fromLogRecursion(1, logP, 10.0 * population);
  }
}
