package org.tiltbench.reference.internal.rules;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.numerics.StrongComponents;
import org.tiltbench.reference.internal.table.RateTableSolution;

/** Solves a model given as rules, by listing the states that its start leads to. */
public final class RuleSolutions {
  private RuleSolutions() {}

  /**
   * Finite times begin at the model's start. If its states do not all lead to each other, a warning
   * names one that shows it.
   */
  public static ExactSolution of(Rules rules, double bin, Consumer<String> warnings) {
    StateSpace space = new StateSpace(rules);
    List<int[]> classes = StrongComponents.of(space.start, space.to, transition -> true);
    if (classes.size() == 1 && space.to.length > 0) {
      return new RateTableSolution(
          space.origins(),
          space.to,
          space.rate,
          space.q,
          space.dwell,
          rules.discrete(),
          bin,
          OptionalInt.of(0));
    }
    ReducibleSolution solution = new ReducibleSolution(space, classes);
    warnings.accept(
        solution.flaw()
            + ", so the long-time limit is that of the set of states whose weight grows fastest, or falls slowest");
    return solution;
  }
}
