package org.tiltbench.samplers.internal;

import java.util.Collections;
import java.util.function.DoubleUnaryOperator;
import org.tiltbench.samplers.Question;

/**
 * What a ladder of biases is for.
 *
 * @param climb the values of Q that the biases must get to
 * @param counted the values whose probability enters the answer
 * @param logFloor nothing less probable than this is wanted
 */
public record Goal(Reach climb, Reach counted, double logFloor, Bins bins) {
  /** The probability down to which a distribution with no span is wanted. */
  public static final double SMALLEST_PROBABILITY = 1e-16;

  public static Goal of(Question.Distribution question, Bins bins) {
    Question.Span span = question.span();
    return span == null
        ? new Goal(Reach.ALL, Reach.ALL, Math.log(SMALLEST_PROBABILITY), bins)
        : of(new Reach(bins.centre(span.from()), bins.centre(span.to())), bins);
  }

  /** A tail holds all the probability above it, so it needs no bias downwards. */
  public static Goal of(Question.Tail question, Bins bins) {
    DoubleUnaryOperator nextBin = r -> (Math.floor(r / bins.width()) + 1) * bins.width();
    return new Goal(
        new Reach(
            Double.POSITIVE_INFINITY,
            nextBin.applyAsDouble(Collections.max(question.thresholds()))),
        new Reach(
            nextBin.applyAsDouble(Collections.min(question.thresholds())),
            Double.POSITIVE_INFINITY),
        Double.NEGATIVE_INFINITY,
        bins);
  }

  public static Goal of(Reach values, Bins bins) {
    return new Goal(values, values, Double.NEGATIVE_INFINITY, bins);
  }

  /**
   * Whether paths with this mean Q have gone far enough upwards (+1) or downwards (−1).
   *
   * @param logProbability roughly, of going as far under the natural dynamics
   */
  public boolean passedBy(double mean, double logProbability, int direction) {
    return direction * (mean - climb.end(direction)) > -bins.width() / 2
        || logProbability < logFloor;
  }
}
