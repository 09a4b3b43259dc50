package org.tiltbench.validation.internal.questions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.problems.Problem;

/** ln of the chance of the event that a problem states, within its time, which may be infinite. */
public record ReachQuery(double time) implements Query {
  /** Such a model has Q = 1 if the event happens, and keeps its own time. */
  @Override
  public Question question() {
    return new Question.Tail(points(), 1);
  }

  @Override
  public Quantity quantity() {
    return Quantity.LOG_REACH;
  }

  @Override
  public List<Double> points() {
    return List.of(0.0);
  }

  @Override
  public Class<? extends ExactSolution> needs() {
    return ExactSolution.Reaching.class;
  }

  @Override
  public List<ExactPoint> exact(ExactSolution solution) {
    return ExactPoint.each(
        points(), unused -> solution.get(ExactSolution.Reaching.class).logChance());
  }

  @Override
  public Map<String, DoubleBinaryOperator> mistakes(Problem problem) {
    Map<String, DoubleBinaryOperator> mistakes = new LinkedHashMap<>();
    mistakes.put(BinQuery.NO_LOGARITHM, (at, exact) -> Math.exp(exact));
    mistakes.put(
        "this is the chance that the event does not happen",
        (at, exact) -> Math.log(-Math.expm1(exact)));
    return mistakes;
  }
}
