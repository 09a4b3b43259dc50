package org.tiltbench.reference.internal.chains;

import java.util.List;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;

/** The law of a jump process's Q, counted in bins, for a Q that lives on their lattice. */
public interface BinLaw {
  List<Bounded> logProbabilities(Support span, double time);

  /** ln P(Q > threshold), for a threshold in bins. */
  Bounded logTail(double threshold, double time);

  Support span(double logFloor, double time);

  /** The least and greatest Q. An end that has no bound is the least or greatest long. */
  Support support(double time);
}
