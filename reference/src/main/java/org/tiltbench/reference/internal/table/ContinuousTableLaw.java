package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.chains.BinLaw;
import org.tiltbench.reference.internal.chains.CurrentDistribution;
import org.tiltbench.reference.internal.chains.Jump;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.chains.Uniformisation;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.finite.Bins;

/** The law of a table's Q on the continuous clock, by uniformisation. */
final class ContinuousTableLaw implements BinLaw {
  private final ReachableValues values;
  private final CurrentDistribution distribution;

  /** Transition e adds jumps[e] bins to Q. */
  ContinuousTableLaw(RateTable table, int[] jumps, Supplier<StationaryLaw> stationary) {
    JumpProcess process =
        new JumpProcess(
            table.states(),
            i ->
                IntStream.range(table.start[i], table.start[i + 1])
                    .mapToObj(e -> new Jump(table.to[e], table.rate[e], jumps[e]))
                    .toList());
    // Multiplications for one histogram. Many states mean short rows, which vectorise poorly.
    double budget = table.states() <= 1000 ? 3e10 : 1e10;
    values =
        new ReachableValues(
            process, new Potential(table, Arrays.stream(jumps).asDoubleStream().toArray()));
    distribution =
        new CurrentDistribution(
            request -> Uniformisation.histogram(process, stationary, request, budget),
            this::support,
            values::within);
  }

  @Override
  public List<Bounded> logProbabilities(Support span, double time) {
    return distribution.logProbabilities(span, time);
  }

  @Override
  public Bounded logTail(double threshold, double time) {
    return distribution.logTail(threshold + Bins.TOLERANCE, time);
  }

  @Override
  public Support span(double logFloor, double time) {
    return distribution.span(logFloor, time);
  }

  @Override
  public Support support(double time) {
    return values.support();
  }
}
