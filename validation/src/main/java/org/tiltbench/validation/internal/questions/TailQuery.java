package org.tiltbench.validation.internal.questions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.problems.Problem;

/** ln P(Q > r) at each threshold. */
record TailQuery(Question.Tail question) implements Query {
  @Override
  public Quantity quantity() {
    return Quantity.LOG_TAIL;
  }

  @Override
  public List<Double> points() {
    return question.thresholds();
  }

  @Override
  public List<ExactPoint> exact(ExactSolution solution) {
    return ExactPoint.zip(points(), solution.get(Probabilities.class).logTails(points(), time()));
  }

  /** The tails of one simulation hold each other. */
  @Override
  public boolean joint(boolean binsJoined) {
    return true;
  }

  @Override
  public Map<String, DoubleBinaryOperator> mistakes(Problem problem) {
    Map<String, DoubleBinaryOperator> mistakes = new LinkedHashMap<>();
    mistakes.put(BinQuery.NO_LOGARITHM, (at, exact) -> Math.exp(exact));
    mistakes.put(
        "P(Q >= r) where P(Q > r) belongs",
        (at, exact) ->
            at(List.of(at - problem.bins().width() / 2)).exact(problem.exact()).get(0).value());
    return mistakes;
  }
}
