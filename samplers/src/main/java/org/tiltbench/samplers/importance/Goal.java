package org.tiltbench.samplers.importance;

import java.util.Collections;
import org.tiltbench.samplers.Question;

/**
 * The values of Q that a set of biases must reach.
 *
 * @param logFloor nothing less probable than this is wanted
 */
record Goal(double from, double to, double logFloor) {
  static Goal of(Question.Distribution question) {
    Question.Span span = question.span();
    return span == null
        ? new Goal(
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Math.log(Question.SMALLEST_PROBABILITY))
        : new Goal((double) span.from(), (double) span.to(), Double.NEGATIVE_INFINITY);
  }

  static Goal of(Question.Tail question) {
    return new Goal(
        Math.floor(Collections.min(question.thresholds())) + 1,
        Math.floor(Collections.max(question.thresholds())) + 1,
        Double.NEGATIVE_INFINITY);
  }

  /** Whether a pilot has gone far enough upwards (+1) or downwards (−1). */
  boolean passedBy(Pilot pilot, int direction) {
    double end = direction > 0 ? to : from;
    return direction * (pilot.reach().mean() - end) > -0.5
        || pilot.logProbabilityBeyond(direction) < logFloor;
  }
}
