package org.tiltbench.validation.internal.trial;

import java.util.List;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Driver;
import org.tiltbench.validation.internal.results.Quantity;

/**
 * All that a trial's result depends on, in a form that JSON holds exactly.
 *
 * @param points the tilts, thresholds or currents; or a distribution's first and last bin, if it
 *     has a span
 */
public record Order(
    Recipe recipe, Quantity quantity, List<Double> points, double time, long seed, double work) {
  public static Order of(Recipe recipe, Question question, Seed seed, double work) {
    return new Order(
        recipe, Quantity.of(question), points(question), question.time(), seed.value(), work);
  }

  private static List<Double> points(Question question) {
    if (question instanceof Question.Distribution bins) {
      Question.Span span = bins.span();
      return span == null ? List.of() : List.of((double) span.from(), (double) span.to());
    }
    return question instanceof Question.Tail tail
        ? tail.thresholds()
        : question instanceof Question.RateFunction rate ? rate.currents() : question.tilts();
  }

  public List<Estimate> runOn(Driver driver, Workers workers) {
    return driver.estimate(question(), new Run(new Seed(seed), work, workers));
  }

  Question question() {
    return switch (quantity) {
      case PSI -> new Question.Psi(points);
      case FINITE_TIME_PSI -> new Question.FiniteTimePsi(points, time);
      case LOG_P ->
          new Question.Distribution(
              points.isEmpty()
                  ? null
                  : new Question.Span(points.get(0).longValue(), points.get(1).longValue()),
              time);
      case LOG_TAIL -> new Question.Tail(points, time);
      case RATE -> new Question.RateFunction(points, time);
    };
  }
}
