package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.chains.BinLaw;
import org.tiltbench.reference.internal.chains.Clock;
import org.tiltbench.reference.internal.chains.ContinuousClock;
import org.tiltbench.reference.internal.chains.GeneratingFunction;
import org.tiltbench.reference.internal.chains.JumpSolution;
import org.tiltbench.reference.internal.chains.ScaledSteps;
import org.tiltbench.reference.internal.chains.Tilting;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.eigenvalues.PerronSolver;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.numerics.Lazy;

/** The exact statistics of any irreducible Markov chain that is given as a table of transitions. */
public final class RateTableSolution extends JumpSolution {
  private final double bin;

  /** Only checks durations. Each tilt has a clock of its own. */
  private final Clock clock;

  private final Lazy<GeneratingFunction> generatingFunction;
  private final Lazy<BinLaw> law;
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
    law = new Lazy<>(() -> lawOf(table, bin, () -> generatingFunction.get().stationaryLaw()));
    affinity = new Lazy<>(() -> LocalDetailedBalance.affinity(table));
  }

  private static GeneratingFunction tiltedMatrices(RateTable table) {
    Tilting tilting = new TableTilting(table);
    return new GeneratingFunction(tilting, PerronSolver.forTable(tilting.generator()));
  }

  @Override
  protected void checkDuration(String name, double duration) {
    clock.checkDuration(name, duration);
  }

  @Override
  protected GeneratingFunction generatingFunction() {
    return generatingFunction.get();
  }

  @Override
  protected BinLaw law() {
    return law.get();
  }

  @Override
  public double bin() {
    return bin;
  }

  /** If Q is a gradient, A is 0 under detailed balance, and empty otherwise. */
  @Override
  public OptionalDouble affinity() {
    return affinity.get();
  }

  /** Refuses a table whose Q is not on the lattice. */
  private static BinLaw lawOf(RateTable table, double bin, Supplier<StationaryLaw> stationary) {
    if (table.dwells && !table.discrete) {
      throw new NoExactAnswerException(
          "a dwell makes Q continuous, so only psi is exact and not the distribution");
    }
    int[] jumps = Arrays.stream(table.q).mapToInt(q -> inBins(q, bin)).toArray();
    return table.discrete
        ? new DiscreteTableLaw(table, jumps, stationary)
        : new ContinuousTableLaw(table, jumps, stationary);
  }

  private static int inBins(double q, double bin) {
    double bins = Math.rint(q / bin);
    if (!(Math.abs(bins) < Require.SPAN)) {
      throw new NoExactAnswerException(
          "the increment "
              + q
              + " is more than "
              + (Require.SPAN - 1)
              + " bins of "
              + bin
              + "; widen the bin");
    }
    if (Math.abs(q / bin - bins) > Bins.TOLERANCE) {
      throw new NoExactAnswerException(
          "the increment "
              + q
              + " is not a whole multiple of the bin "
              + bin
              + ", so the distribution is not exact");
    }
    return (int) bins;
  }
}
