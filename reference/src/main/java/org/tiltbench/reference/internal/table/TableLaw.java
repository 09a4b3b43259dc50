package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.finite.Bins;

/** The law of a rate table's Q, counted in bins, for a Q that lives on their lattice. */
interface TableLaw {
  List<Bounded> logProbabilities(Support span, double time);

  /** ln P(Q > threshold), for a threshold in bins. */
  Bounded logTail(double threshold, double time);

  Support span(double logFloor, double time);

  /** The least and greatest Q. An end that has no bound is the least or greatest long. */
  Support support(double time);

  /** Refuses a table whose Q is not on the lattice. */
  static TableLaw of(RateTable table, double bin, Supplier<StationaryLaw> stationary) {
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
