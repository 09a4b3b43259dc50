package org.tiltbench.reference.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.chains.BinLaw;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.finite.MasterEquation;
import org.tiltbench.reference.internal.finite.Move;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/** The whole law of a table's Q on the discrete clock, by the master equation. */
final class DiscreteTableLaw implements BinLaw {
  /** Multiplications of numbers with their own exponents. */
  private static final double BUDGET = 1.5e9;

  private static final double MAX_CELLS = 8e6;

  private final RateTable table;
  private final int[] jumps;
  private final Supplier<StationaryLaw> stationary;
  private final Memo<Double, Law> laws = new Memo<>(8, this::law);

  /** Transition e adds jumps[e] bins to Q. */
  DiscreteTableLaw(RateTable table, int[] jumps, Supplier<StationaryLaw> stationary) {
    this.table = table;
    this.jumps = jumps;
    this.stationary = stationary;
  }

  private Law law(double steps) {
    var range = Arrays.stream(jumps).summaryStatistics();
    double values = 1 + steps * (range.getMax() - range.getMin());
    double furthest = steps * Math.max(range.getMax(), -range.getMin());
    // Each step also pays for its moves and rows, however narrow they are.
    double work = steps * (jumps.length + table.states()) * (values / 2 + 30);
    if (work > BUDGET || values * table.states() > MAX_CELLS || furthest > 1e9 || steps > 500_000) {
      throw new NoExactAnswerException(
          "the exact distribution is past the cost limit; try a smaller table or fewer steps");
    }
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < table.states(); i++) {
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        moves.add(new Move(i, table.to[e], Math.log(table.rate[e]), jumps[e]));
      }
    }
    MasterEquation equation = new MasterEquation(stationary.get().logs());
    for (int n = 0; n < steps; n++) {
      equation.step(table.states(), moves);
    }
    return equation.marginal();
  }

  private Bounded withErrorOfStart(Bounded log) {
    return log.value() == Logs.ZERO
        ? log
        : new Bounded(log.value(), log.error() + stationary.get().error());
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    return LongStream.rangeClosed(span.from(), span.to())
        .mapToObj(laws.get(time)::logProbability)
        .map(this::withErrorOfStart)
        .toList();
  }

  @Override
  public Bounded logTail(double threshold, double time) {
    return withErrorOfStart(laws.get(time).logTail(threshold));
  }

  @Override
  public Support span(double logFloor, double time) {
    return laws.get(time).span(logFloor);
  }

  @Override
  public Support support(double time) {
    return laws.get(time).defaultSpan();
  }
}
