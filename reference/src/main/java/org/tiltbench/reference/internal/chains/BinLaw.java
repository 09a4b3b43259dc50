package org.tiltbench.reference.internal.chains;

import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.numerics.Logs;

/** The law of a jump process's Q, counted in bins. */
public interface BinLaw {
  List<Bounded> logProbabilities(Support span, double time);

  /** ln P(Q > threshold), for a threshold in bins. */
  Bounded logTail(double threshold, double time);

  Support span(double logFloor, double time);

  /** The least and greatest Q. An end that has no bound is the least or greatest long. */
  Support support(double time);

  /** ln P(Q = value), for a value in bins on or past an end of the range of Q. Empty inside it. */
  default Optional<Bounded> logAtEdge(double value, double time) {
    Support support = support(time);
    long nearest = Math.round(value);
    if (Math.abs(value - (double) nearest) <= Bins.TOLERANCE
        && (nearest == support.from() || nearest == support.to())) {
      return Optional.of(logProbabilities(new Support(nearest, nearest), time).get(0));
    }
    boolean below = support.from() > Long.MIN_VALUE && value < (double) support.from();
    boolean above = support.to() < Long.MAX_VALUE && value > (double) support.to();
    return below || above ? Optional.of(new Bounded(Logs.ZERO, 0)) : Optional.empty();
  }
}
