package org.tiltbench.reference.internal.programs;

import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.FiniteTimeSolution;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Q is the total distance driven in Nagel–Schreckenberg traffic on a ring, with parallel update.
 * Car i starts at rest on site ⌊i·sites/cars⌋, and time is the number of steps.
 */
public final class TrafficSolution extends FiniteTimeSolution {
  private final Memo<Integer, Law> laws;

  /**
   * Checks the parameters and does no other work, so a road too large to enumerate is refused only
   * when it is asked a question.
   *
   * @param dawdling the probability that a moving car slows by 1 after braking
   */
  public TrafficSolution(int sites, int cars, int speedLimit, double dawdling) {
    Require.between("sites", sites, 1, 1000);
    Require.between("cars", cars, 1, Math.min(sites, 16));
    Require.between("the speed limit", speedLimit, 1, 20);
    Require.between("dawdling", dawdling, 0, 1);
    Lazy<RingRoad> road = new Lazy<>(() -> new RingRoad(sites, cars, speedLimit, dawdling));
    laws = new Memo<>(CACHED_TIMES, steps -> road.get().distance(steps));
  }

  @Override
  protected Law law(double time) {
    return laws.get(Require.whole("steps", time, 1, 5000));
  }
}
