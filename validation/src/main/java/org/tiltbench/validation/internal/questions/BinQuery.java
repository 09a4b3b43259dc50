package org.tiltbench.validation.internal.questions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.validation.internal.problems.Problem;

/** ln P of each bin of Q. Its points are the first and the last bin, if it has a span. */
record BinQuery(Question.Distribution question) implements Query {
  /** Bins this far below the wanted depth are kept, so that noise drops none that is wanted. */
  private static final double LOG_MARGIN = Math.log(3);

  static final String NO_LOGARITHM = "the probability where its logarithm belongs";

  static BinQuery of(List<Double> ends, double time) {
    return new BinQuery(
        new Question.Distribution(
            ends.isEmpty()
                ? null
                : new Question.Span(ends.get(0).longValue(), ends.get(1).longValue()),
            time));
  }

  @Override
  public Quantity quantity() {
    return Quantity.LOG_P;
  }

  @Override
  public List<Double> points() {
    Question.Span span = question.span();
    return span == null ? List.of() : List.of((double) span.from(), (double) span.to());
  }

  @Override
  public List<ExactPoint> exact(ExactSolution solution) {
    Probabilities law = solution.get(Probabilities.class);
    Support span = span(law);
    return ExactPoint.zip(centres(span, law), law.logProbabilities(span, time()));
  }

  @Override
  public ExactList exactAtEach(ExactSolution solution) {
    Probabilities law = solution.get(Probabilities.class);
    return ExactList.of(
        centres(span(law), law),
        part ->
            of(
                    Stream.of(part.get(0), part.get(part.size() - 1))
                        .map(q -> (double) new Bins(law.bin()).indexOf(q))
                        .toList(),
                    time())
                .exact(solution));
  }

  private Support span(Probabilities law) {
    Question.Span given = question.span();
    return given == null ? law.defaultSpan(time()) : new Support(given.from(), given.to());
  }

  private static List<Double> centres(Support span, Probabilities law) {
    return LongStream.rangeClosed(span.from(), span.to())
        .mapToObj(new Bins(law.bin())::centre)
        .toList();
  }

  @Override
  public boolean isAnsweredAt(List<Double> places, Bins bins) {
    Question.Span span = question.span();
    return span == null
        ? !places.isEmpty()
        : places.stream()
            .map(bins::indexOf)
            .toList()
            .equals(LongStream.rangeClosed(span.from(), span.to()).boxed().toList());
  }

  @Override
  public List<Estimate> trimmed(List<Estimate> bins) {
    if (question.span() != null) {
      return bins;
    }
    double floor = Math.log(Goal.SMALLEST_PROBABILITY) - LOG_MARGIN;
    int from = 0;
    int to = bins.size();
    while (from < to - 1 && bins.get(from).value() < floor) {
      from++;
    }
    while (to > from + 1 && bins.get(to - 1).value() < floor) {
      to--;
    }
    return bins.subList(from, to);
  }

  @Override
  public Map<String, DoubleBinaryOperator> mistakes(Problem problem) {
    Map<String, DoubleBinaryOperator> mistakes = new LinkedHashMap<>();
    mistakes.put(NO_LOGARITHM, (at, exact) -> Math.exp(exact));
    mistakes.put(
        "Q has the opposite sign",
        (at, exact) ->
            Query.covering(quantity(), List.of(-at), time(), problem.bins())
                .exact(problem.exact())
                .get(0)
                .value());
    mistakes.put(
        "a density where the probability of a bin belongs",
        (at, exact) -> exact - Math.log(problem.bins().width()));
    return mistakes;
  }
}
