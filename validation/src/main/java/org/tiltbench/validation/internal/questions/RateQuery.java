package org.tiltbench.validation.internal.questions;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.FiniteTimes;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.reference.internal.core.RateFunction;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Question;

/** The Legendre transform of ψ_T at each value of Q/T. */
public record RateQuery(Question.RateFunction question) implements Query {
  /** That of the limit ψ, which only the reference gives. */
  public static List<ExactPoint> exactLimit(ExactSolution solution, List<Double> currents) {
    return ExactPoint.each(currents, q -> RateFunction.at(solution.get(Limit.class), q));
  }

  @Override
  public Quantity quantity() {
    return Quantity.RATE;
  }

  @Override
  public List<Double> points() {
    return question.currents();
  }

  @Override
  public Class<? extends ExactSolution> needs() {
    return FiniteTimes.class;
  }

  @Override
  public List<ExactPoint> exact(ExactSolution solution) {
    return ExactPoint.each(
        points(), q -> RateFunction.at(solution.get(FiniteTimes.class), q, time()));
  }

  @Override
  public double scale(DoubleStream exact, double observationTime) {
    return PsiQuery.sizeOfCurve(exact, observationTime);
  }

  @Override
  public double size(double at, double value) {
    return Math.abs(value);
  }

  @Override
  public boolean errsLow() {
    return false;
  }
}
