package org.tiltbench.reference.internal.finite;

import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;

/** The law of Q at one time. */
public interface Law {
  /** ln E[exp(λQ)]. */
  Bounded logMoment(double lambda);

  /** ln of the probability of bin k. */
  Bounded logProbability(long k);

  /** ln P(Q > threshold). */
  Bounded logTail(double threshold);

  /** The smallest span that holds every bin with ln P ≥ logFloor. */
  Support span(double logFloor);

  /** The whole support, unless the law has no end. */
  default Support defaultSpan() {
    return span(-Double.MAX_VALUE);
  }
}
