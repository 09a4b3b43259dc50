package org.tiltbench.validation.internal.questions;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Replicas;
import org.tiltbench.validation.internal.problems.Problem;

/**
 * A question, with all that depends on its kind. Trials and plans ask this and never test for a
 * kind. The defaults are those of a logarithm of a probability.
 */
public interface Query {
  static Query of(Question question) {
    if (question instanceof Question.Distribution bins) {
      return new BinQuery(bins);
    }
    if (question instanceof Question.Tail tail) {
      return new TailQuery(tail);
    }
    return question instanceof Question.RateFunction rate
        ? new RateQuery(rate)
        : new PsiQuery(question);
  }

  /** From its stored form. */
  static Query of(Quantity quantity, List<Double> points, double time) {
    return switch (quantity) {
      case PSI, FINITE_TIME_PSI -> PsiQuery.of(points, time);
      case LOG_P -> BinQuery.of(points, time);
      case LOG_TAIL -> of(new Question.Tail(points, time));
      case LOG_REACH -> new ReachQuery(time);
      case RATE -> of(new Question.RateFunction(points, time));
    };
  }

  /**
   * One that is answered at these values of λ, q or r, in ascending order, and perhaps between
   * them.
   */
  static Query covering(Quantity quantity, List<Double> at, double time, Bins bins) {
    return quantity == Quantity.LOG_P
        ? of(new Question.Distribution(bins.holding(at.get(0), at.get(at.size() - 1)), time))
        : of(quantity, at, time);
  }

  /** As a sampler is asked it. */
  Question question();

  /** Its name and columns in stored results. */
  Quantity quantity();

  /** With its quantity and time, its stored form. */
  List<Double> points();

  default double time() {
    return question().time();
  }

  /** The same kind of question at other {@link #points}. */
  default Query at(List<Double> points) {
    return of(quantity(), points, time());
  }

  /** Whether these are the places of a whole answer, in order. */
  default boolean isAnsweredAt(List<Double> places, Bins bins) {
    return places.equals(points());
  }

  /** The part of an exact solution that answers it. */
  default Class<? extends ExactSolution> needs() {
    return Probabilities.class;
  }

  List<ExactPoint> exact(ExactSolution solution);

  /** As {@link #exact}, but a point that is refused leaves the others their answers. */
  default ExactList exactAtEach(ExactSolution solution) {
    return ExactList.of(points(), part -> at(part).exact(solution));
  }

  /** As {@link #exact}, but a value that nobody knows is NaN, and not refused. */
  default List<ExactPoint> exactWhereKnown(ExactSolution solution) {
    return exact(solution);
  }

  /** Whether each point has a simulation of its own. Otherwise one simulation gives all. */
  default boolean separate() {
    return false;
  }

  /** What one simulation answers, in turn. */
  default List<Query> parts() {
    return separate() ? points().stream().map(point -> at(List.of(point))).toList() : List.of(this);
  }

  /** Whether its points err together, given whether the sampler joins bins as MBAR does. */
  default boolean joint(boolean binsJoined) {
    return binsJoined;
  }

  /** The s for which exp(s · value) is an expectation, if there is one. */
  default OptionalDouble exponent() {
    return question().exponent();
  }

  default List<Estimate> pool(List<List<Estimate>> replicas) {
    return Replicas.pool(question(), replicas);
  }

  /** Without the points that a sampler gave unasked and that nobody wants. */
  default List<Estimate> trimmed(List<Estimate> estimates) {
    return estimates;
  }

  /** What a tolerance is a fraction of, given the exact values and the observation time. */
  default double scale(DoubleStream exact, double observationTime) {
    return 1;
  }

  /** What an error in one value is relative to. The error of a logarithm is already relative. */
  default double size(double at, double value) {
    return 1;
  }

  /** Whether missing some paths makes a value too low. */
  default boolean errsLow() {
    return true;
  }

  /** With a doubt on each estimate that the others of its list rule out. */
  default List<Estimate> consistent(List<Estimate> estimates) {
    return estimates;
  }

  /** The A of a symmetry that pairs its points x and −A − x. */
  default OptionalDouble affinity(ExactSolution solution) {
    return OptionalDouble.empty();
  }

  /** Common mistakes, each with the value that it gives at a point with a known exact value. */
  default Map<String, DoubleBinaryOperator> mistakes(Problem problem) {
    return Map.of();
  }
}
