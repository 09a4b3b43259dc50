package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tiltbench.reference.internal.Bounded;
import org.tiltbench.reference.internal.BoxMapSolution;
import org.tiltbench.reference.internal.ExactSolution;
import org.tiltbench.reference.internal.RateFunction;
import org.tiltbench.reference.internal.Support;
import org.tiltbench.reference.internal.TriangularGasSolution;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Bins;

/** Puts a sampler's kind of question to the reference. */
public final class ExactAnswers {
  /** The exact value at one λ, q or r, and a bound on its error. */
  public record Point(double at, double value, double error) {}

  private ExactAnswers() {}

  public static List<Point> to(ExactSolution exact, Question question) {
    if (question instanceof Question.Psi psi) {
      return each(psi.lambdas(), exact::psi);
    }
    if (question instanceof Question.FiniteTimePsi psi) {
      return each(psi.lambdas(), lambda -> exact.psi(lambda, psi.time()));
    }
    if (question instanceof Question.Tail tail) {
      return zip(tail.thresholds(), exact.logTails(tail.thresholds(), tail.time()));
    }
    if (question instanceof Question.RateFunction rate) {
      return each(rate.currents(), q -> RateFunction.at(exact, q, rate.time()));
    }
    Question.Distribution bins = (Question.Distribution) question;
    Question.Span given = bins.span();
    Support span =
        given == null ? exact.defaultSpan(bins.time()) : new Support(given.from(), given.to());
    List<Bounded> logs = exact.logProbabilities(span, bins.time());
    return zip(
        LongStream.rangeClosed(span.from(), span.to())
            .mapToObj(new Bins(exact.bin())::centre)
            .toList(),
        logs);
  }

  /** As {@link #to}, but where only the symmetry is known, a ψ that is not is NaN. */
  public static List<Point> whereKnown(ExactSolution exact, Question question) {
    if (question instanceof Question.Psi psi) {
      return each(
          psi.lambdas(),
          lambda -> exact.knowsPsi(lambda) ? exact.psi(lambda) : new Bounded(Double.NaN, 0));
    }
    return to(exact, question);
  }

  /** The transport coefficients that are known exactly, by name. */
  public static Map<String, Object> transport(ExactSolution exact) {
    if (exact instanceof TriangularGasSolution gas) {
      return Map.of("mean_free_path", gas.meanFreePath());
    }
    if (exact instanceof BoxMapSolution map && map.diffusion().isPresent()) {
      return Map.of("diffusion", map.diffusion().getAsDouble());
    }
    throw new BadInputException(
        "--transport is known for box-map at a whole slope, and for lorentz-triangular");
  }

  /** The Legendre transform I(q) of ψ. */
  public static List<Point> rateFunction(ExactSolution exact, List<Double> currents) {
    return each(currents, q -> RateFunction.at(exact, q));
  }

  private static List<Point> each(List<Double> points, DoubleFunction<Bounded> value) {
    return zip(points, points.stream().map(value::apply).toList());
  }

  private static List<Point> zip(List<Double> points, List<Bounded> values) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> new Point(points.get(i), values.get(i).value(), values.get(i).error()))
        .toList();
  }
}
