package org.tiltbench.samplers.importance;

import java.util.Collections;
import org.tiltbench.samplers.Question;

/**
 * What a set of biases is for.
 *
 * @param climb the values of Q that the biases must get to
 * @param counted the values whose probability enters the answer
 * @param logFloor nothing less probable than this is wanted
 */
record Goal(Reach climb, Reach counted, double logFloor) {
  static Goal of(Question.Distribution question) {
    Question.Span span = question.span();
    if (span == null) {
      Reach all = new Reach(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      return new Goal(all, all, Math.log(Question.SMALLEST_PROBABILITY));
    }
    Reach bins = new Reach((double) span.from(), (double) span.to());
    return new Goal(bins, bins, Double.NEGATIVE_INFINITY);
  }

  /** A tail holds all the probability above it, so it needs no bias downwards. */
  static Goal of(Question.Tail question) {
    return new Goal(
        new Reach(Double.POSITIVE_INFINITY, Math.floor(Collections.max(question.thresholds())) + 1),
        new Reach(Math.floor(Collections.min(question.thresholds())) + 1, Double.POSITIVE_INFINITY),
        Double.NEGATIVE_INFINITY);
  }

  /** Whether a pilot has gone far enough upwards (+1) or downwards (−1). */
  boolean passedBy(Pilot pilot, int direction) {
    double end = direction > 0 ? climb.highest() : climb.lowest();
    return direction * (pilot.mean() - end) > -0.5
        || pilot.logProbabilityBeyond(direction) < logFloor;
  }
}
