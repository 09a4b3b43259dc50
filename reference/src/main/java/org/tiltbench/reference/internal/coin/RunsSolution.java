package org.tiltbench.reference.internal.coin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.finite.FiniteTimeSolution;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.finite.MasterEquation;
import org.tiltbench.reference.internal.finite.Move;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Q counts the maximal runs of at least a given number of heads, each when it reaches that length.
 * Time is the number of tosses, and no run is in progress at the start.
 */
public final class RunsSolution extends FiniteTimeSolution
    implements ExactSolution.Limit, ExactSolution.StepVariance {
  private static final int MAX_TOSSES = 20_000;

  private final double p;
  private final int length;
  private final Memo<Integer, Law> laws = new Memo<>(CACHED_TIMES, this::count);

  /** The coin shows heads with probability p, strictly between 0 and 1. */
  public RunsSolution(double p, int length) {
    Require.openProbability("p", p);
    this.p = p;
    this.length = Require.whole("length", length, 1, 1000);
  }

  @Override
  protected Law law(double time) {
    return laws.get(Require.whole("tosses", time, 1, MAX_TOSSES));
  }

  private Law count(int tosses) {
    List<Move> toss = new ArrayList<>();
    for (int run = 0; run <= length; run++) {
      toss.add(new Move(run, 0, Math.log1p(-p), 0));
      toss.add(new Move(run, Math.min(length, run + 1), Math.log(p), run == length - 1 ? 1 : 0));
    }
    MasterEquation equation = new MasterEquation(0);
    for (int n = 0; n < tosses; n++) {
      equation.step(length + 1, toss);
    }
    return equation.marginal();
  }

  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    return new TiltedRuns(p, length, lambda).psi();
  }

  /** Runs are densest when each has the least length and one tail follows it. */
  @Override
  public Optional<Bounded> rateAtEdge(double q) {
    double densest = 1.0 / (length + 1);
    if (q == 0) {
      Bounded psi = new TiltedRuns(p, length, Double.NEGATIVE_INFINITY).psi();
      return Optional.of(new Bounded(-psi.value(), psi.error()));
    }
    if (q == densest) {
      double rate = -densest * (length * Math.log(p) + Math.log1p(-p));
      return Optional.of(new Bounded(rate, 8 * Math.ulp(rate)));
    }
    return q < 0 || q > densest
        ? Optional.of(new Bounded(Double.POSITIVE_INFINITY, 0))
        : Optional.empty();
  }

  /** The interval is in whole tosses. Tilted walkers change only the toss that completes a run. */
  @Override
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    Require.lambda(lambda);
    int tosses = Require.whole("interval", interval, 1, MAX_TOSSES);
    return new TiltedRuns(p, length, lambda).cloningStepVariance(tosses, tiltedDynamics);
  }
}
