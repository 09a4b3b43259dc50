package org.tiltbench.reference.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.chains.BinLaw;
import org.tiltbench.reference.internal.chains.Clock;
import org.tiltbench.reference.internal.chains.ContinuousClock;
import org.tiltbench.reference.internal.chains.GeneratingFunction;
import org.tiltbench.reference.internal.chains.JumpSolution;
import org.tiltbench.reference.internal.chains.ScaledSteps;
import org.tiltbench.reference.internal.chains.Tilting;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Derivatives;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.eigenvalues.PerronSolver;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;

/** The exact statistics of any irreducible Markov chain that is given as a table of transitions. */
public final class RateTableSolution extends JumpSolution implements ExactSolution.Cumulants {
  private static final int MOST_STATES_TO_DIFFERENTIATE = 200_000;

  private final RateTable table;
  private final double bin;

  /** Only checks durations. Each tilt has a clock of its own. */
  private final Clock clock;

  private final Lazy<GeneratingFunction> generatingFunction;
  private final Lazy<BinLaw> law;
  private final Lazy<ExtremeCycles> extremes;
  private final Lazy<OptionalDouble> affinity;

  /**
   * Copies and sorts the table, and does no other work. Transition k leads from from[k] to to[k]
   * and adds q[k] to Q. Transitions may be parallel, or loops.
   *
   * @param rate on the discrete clock, probabilities per step, whose remainder is a stay. A
   *     remainder within 1e-9 of 0 is taken for rounding, and scaled away.
   * @param dwell what Q gains in each state per unit of time, or per step begun
   * @param bin the spacing of the values of Q, for distributions
   * @param start the state in which finite times begin; with none they begin in the stationary law
   * @throws NoExactAnswerException for a rate outside 1e-100 to 1e100, or a malformed table
   */
  public RateTableSolution(
      int[] from,
      int[] to,
      double[] rate,
      double[] q,
      double[] dwell,
      boolean discrete,
      double bin,
      OptionalInt start) {
    int states = dwell.length;
    int count = from.length;
    if (to.length != count || rate.length != count || q.length != count) {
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
    table = new RateTable(from, to, rate, q, dwell, discrete, start);
    generatingFunction = new Lazy<>(() -> tiltedMatrices(table));
    law = new Lazy<>(this::lawOfQ);
    extremes = new Lazy<>(() -> new ExtremeCycles(table));
    affinity = new Lazy<>(() -> LocalDetailedBalance.affinity(table));
  }

  private static GeneratingFunction tiltedMatrices(RateTable table) {
    Tilting tilting = new TableTilting(table);
    return new GeneratingFunction(tilting, PerronSolver.forTable(tilting.generator()), table.first);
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

  @Override
  public Optional<Bounded> rateAtEdge(double q) {
    return extremes.get().rateAt(q);
  }

  /** Iteration can stall on a stiff chain, whose ψ elimination still gives. */
  @Override
  public List<Bounded> cumulants(int orders) {
    List<Bounded> series = Perturbation.cumulants(table, orders);
    if (table.states() > MOST_STATES_TO_DIFFERENTIATE
        || series.stream()
            .allMatch(
                one ->
                    one.error()
                        <= 1e-8 * Math.abs(one.value())
                            + 1e-11 * Math.abs(series.get(Math.min(1, orders - 1)).value()))) {
      return series;
    }
    List<Bounded> differences =
        Derivatives.of(this, orders, 1 / Math.max(1, table.largestIncrement()));
    return IntStream.range(0, orders)
        .mapToObj(
            i ->
                differences.get(i).error() < series.get(i).error()
                    ? differences.get(i)
                    : series.get(i))
        .toList();
  }

  /** ln of each state's stationary probability. */
  public List<Bounded> logStationary() {
    StationaryLaw stationary = generatingFunction().stationaryLaw();
    return Arrays.stream(stationary.probability().logs())
        .mapToObj(log -> new Bounded(Math.min(0, log), stationary.error()))
        .toList();
  }

  /**
   * A transition of the driven chain. On the discrete clock a stay is a loop, and q holds the
   * dwell.
   */
  public record Driven(int from, int to, double rate, double q) {}

  /**
   * The chain whose typical paths are those that the tilt favours: w·exp(λq)·h(to)/h(from), over
   * exp(ψ) on the discrete clock.
   */
  public List<Driven> doobTransform(double lambda) {
    double[] logH = logDoobWeights(lambda).orElseThrow();
    List<Driven> driven = new ArrayList<>();
    for (int i = 0; i < table.states(); i++) {
      int origin = i;
      double[] logFactor =
          IntStream.range(table.start[i], table.start[i + 1])
              .mapToDouble(e -> lambda * table.q[e] + (logH[table.to[e]] - logH[origin]))
              .toArray();
      // Each row's own sum is exp(ψ) to rounding, and leaves no stay when the table is read again.
      double logSum =
          table.discrete
              ? Logs.sum(
                  IntStream.range(0, logFactor.length)
                      .mapToDouble(
                          k -> logFactor[k] + Math.log(table.rate[table.start[origin] + k]))
                      .toArray())
              : 0;
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        double rate = table.rate[e] * Math.exp(logFactor[e - table.start[i]] - logSum);
        if (!(rate >= 1e-100 && rate <= 1e100)) {
          throw new NoExactAnswerException(
              "at lambda = "
                  + lambda
                  + " a rate of the Doob transform is outside 1e-100 to 1e100, the range of a table");
        }
        driven.add(new Driven(i, table.to[e], rate, table.q[e]));
      }
    }
    return driven;
  }

  /**
   * Sums of positive terms certify what they can reach, which needs a Q on the lattice of the bins.
   */
  private BinLaw lawOfQ() {
    Lazy<BinLaw> inverted = new Lazy<>(() -> new InvertedLaw(table, bin, generatingFunction::get));
    Optional<Increments> inBins = Increments.in(bin, table);
    if (inBins.isEmpty() || (table.dwells && !table.discrete)) {
      return inverted.get();
    }
    Supplier<StationaryLaw> stationary = () -> generatingFunction().startLaw();
    return new FallbackLaw(
        table.discrete
            ? new DiscreteTableLaw(table, inBins.get().jumps, stationary)
            : new ContinuousTableLaw(table, inBins.get(), stationary),
        inverted);
  }
}
