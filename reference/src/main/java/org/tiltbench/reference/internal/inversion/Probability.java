package org.tiltbench.reference.internal.inversion;

import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Logs;

/** exp(logScale) · (value ± error). Cancellation can leave a value that is not positive. */
record Probability(double logScale, double value, double error) {
  private static final double WORST_RELATIVE_ERROR = 1e-3;

  Probability minus(Probability other) {
    double scale = Math.exp(other.logScale - logScale);
    return new Probability(
        logScale, value - scale * other.value, error + scale * other.error + Logs.EPSILON * value);
  }

  boolean isSurelyBelow(double logFloor) {
    return logScale + Math.log(Math.abs(value) + error) < logFloor;
  }

  Bounded log() {
    if (!(error < WORST_RELATIVE_ERROR * value)) {
      throw new NoExactAnswerException(
          "the distribution is too sharply peaked to be computed accurately at this time and bin");
    }
    double log = Math.min(0, logScale + Math.log(value));
    return new Bounded(log, -Math.log1p(-error / value) + 4 * Math.ulp(log));
  }
}
