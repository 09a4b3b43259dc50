package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tiltbench.reference.internal.chains.Clock;
import org.tiltbench.reference.internal.chains.ContinuousClock;
import org.tiltbench.reference.internal.chains.GeneratingFunction;
import org.tiltbench.reference.internal.chains.ScaledSteps;
import org.tiltbench.reference.internal.chains.Tilting;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.eigenvalues.PerronSolver;
import org.tiltbench.reference.internal.numerics.Lazy;

/** The exact statistics of any irreducible Markov chain that is given as a table of transitions. */
public final class RateTableSolution
    implements ExactSolution.Stationary, ExactSolution.DoobTransform {
  private final double bin;

  /** Only checks durations. Each tilt has a clock of its own. */
  private final Clock clock;

  private final Lazy<GeneratingFunction> generatingFunction;
  private final Lazy<TableLaw> law;
  private final Lazy<OptionalDouble> affinity;

  /**
   * Copies and sorts the table, and does no other work. Transition k leads from from[k] to to[k]
   * and adds q[k] to Q. Transitions may be parallel, or loops.
   *
   * @param rate on the discrete clock, probabilities per step, whose remainder is a stay. A
   *     remainder within 1e-9 of 0 is taken for rounding, and scaled away.
   * @param dwell what Q gains in each state per unit of time, or per step begun
   * @param bin the spacing of the values of Q, for distributions
   * @throws NoExactAnswerException for a rate outside 1e-100 to 1e100, or a malformed table
   */
  public RateTableSolution(
      int states,
      int[] from,
      int[] to,
      double[] rate,
      double[] q,
      double[] dwell,
      boolean discrete,
      double bin) {
    int count = from.length;
    if (to.length != count || rate.length != count || q.length != count || dwell.length != states) {
      throw new IllegalArgumentException("the columns of the table differ in length");
    }
    if (count == 0) {
      throw new NoExactAnswerException("the table has no transitions");
    }
    for (int k = 0; k < count; k++) {
      Require.whole("a state", from[k], 0, states - 1);
      Require.whole("a state", to[k], 0, states - 1);
      Require.between("a rate", rate[k], 1e-100, 1e100);
      Require.between("an increment", q[k], -1e100, 1e100);
    }
    Arrays.stream(dwell).forEach(gain -> Require.between("a dwell", gain, -1e100, 1e100));
    Require.between("the bin", bin, 1e-100, 1e100);
    this.bin = bin;
    clock = discrete ? new ScaledSteps(0, 0) : new ContinuousClock();
    RateTable table = new RateTable(from, to, rate, q, dwell, discrete);
    generatingFunction = new Lazy<>(() -> tiltedMatrices(table));
    law = new Lazy<>(() -> TableLaw.of(table, bin, () -> generatingFunction.get().stationaryLaw()));
    affinity = new Lazy<>(() -> LocalDetailedBalance.affinity(table));
  }

  private static GeneratingFunction tiltedMatrices(RateTable table) {
    Tilting tilting = new TableTilting(table);
    return new GeneratingFunction(tilting, PerronSolver.forTable(tilting.generator()));
  }

  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    return finite(generatingFunction.get().psi(lambda), lambda);
  }

  @Override
  public Bounded psi(double lambda, double time) {
    Require.lambda(lambda);
    clock.checkDuration("time", time);
    return finite(generatingFunction.get().psi(lambda, time), lambda);
  }

  private static Bounded finite(Bounded psi, double lambda) {
    if (!Double.isFinite(psi.value() + psi.error())) {
      throw new NoExactAnswerException(
          "psi could not be bounded within the range of doubles at lambda = " + lambda);
    }
    return psi;
  }

  @Override
  public double bin() {
    return bin;
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    Require.span(span);
    clock.checkDuration("time", time);
    return law.get().logProbabilities(span, time);
  }

  @Override
  public List<Bounded> logTails(List<Double> thresholds, double time) {
    thresholds.forEach(Require::threshold);
    clock.checkDuration("time", time);
    return thresholds.stream().map(r -> law.get().logTail(r / bin, time)).toList();
  }

  @Override
  public Support span(double logFloor, double time) {
    Require.floor(logFloor);
    clock.checkDuration("time", time);
    Support span = law.get().span(logFloor, time);
    Require.span(span);
    return span;
  }

  /** A finite support that is too wide for a span is treated as an infinite one. */
  @Override
  public Support defaultSpan(double time) {
    clock.checkDuration("time", time);
    Support support = law.get().support(time);
    return (double) support.to() - (double) support.from() < Require.SPAN
        ? support
        : Stationary.super.defaultSpan(time);
  }

  /** Indexed by state. */
  @Override
  public Optional<double[]> logDoobWeights(double lambda) {
    Require.lambda(lambda);
    return Optional.of(generatingFunction.get().logDoobWeights(lambda));
  }

  /** If Q is a gradient, A is 0 under detailed balance, and empty otherwise. */
  @Override
  public OptionalDouble affinity() {
    return affinity.get();
  }

  @Override
  public double cloningStepVariance(double lambda, double interval, boolean tiltedDynamics) {
    Require.lambda(lambda);
    clock.checkDuration("interval", interval);
    double variance =
        generatingFunction.get().cloningStepVariance(lambda, interval, tiltedDynamics);
    if (!Double.isFinite(variance)) {
      throw new NoExactAnswerException(
          "the variance of cloning is too large for a double at lambda = " + lambda);
    }
    return variance;
  }
}
