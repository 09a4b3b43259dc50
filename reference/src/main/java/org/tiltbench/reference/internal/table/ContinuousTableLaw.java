package org.tiltbench.reference.internal.table;

import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.chains.BinLaw;
import org.tiltbench.reference.internal.chains.CurrentDistribution;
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

  /** The increments are counted in bins. */
  ContinuousTableLaw(RateTable table, Increments increments, Supplier<StationaryLaw> stationary) {
    JumpProcess process = increments.process(table);
    // Multiplications for one histogram. Many states mean short rows, which vectorise poorly.
    double budget = table.states() <= 1000 ? 3e10 : 1e10;
    values = increments.reachable(table, process);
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
