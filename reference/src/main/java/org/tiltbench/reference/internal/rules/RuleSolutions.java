package org.tiltbench.reference.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.dmrg.DmrgSolution;
import org.tiltbench.reference.internal.dmrg.LocalRules;
import org.tiltbench.reference.internal.numerics.StrongComponents;
import org.tiltbench.reference.internal.reaching.ReachingSolution;
import org.tiltbench.reference.internal.table.RateTableSolution;

/**
 * Solves a model given as rules, by listing the states that its start leads to, or on a long chain
 * by DMRG.
 */
public final class RuleSolutions {

  private RuleSolutions() {}

  /**
   * Finite times begin at the model's start. If its states do not all lead to each other, a warning
   * names one that shows it.
   */
  public static ExactSolution of(Rules rules, double bin, Consumer<String> warnings) {
    Optional<LocalRules> chain =
        rules
            .lattice()
            .flatMap(LocalRules::of)
            .filter(own -> own.sites() <= DmrgSolution.MOST_SITES);
    if (chain
        .filter(
            own ->
                Math.pow(own.kinds(), own.sites()) > StateSpace.MOST_STATES
                    && own.seemsIrreducible())
        .isPresent()) {
      return new DmrgSolution(chain.get(), OptionalDouble.empty());
    }
    StateSpace space;
    try {
      space = new StateSpace(rules);
    } catch (NoExactAnswerException tooManyTransitions) {
      return new DmrgSolution(
          chain.filter(LocalRules::seemsIrreducible).orElseThrow(() -> tooManyTransitions),
          OptionalDouble.empty());
    }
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

  public static ExactSolution of(Rules rules, Event event) {
    return new ReachingSolution(() -> new Passages(rules, event).logChance());
  }
}
