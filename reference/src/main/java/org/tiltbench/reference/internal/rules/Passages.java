package org.tiltbench.reference.internal.rules;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.model.Variable;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.reaching.OpenStates;
import org.tiltbench.reference.internal.reaching.ReachingSolution;

/**
 * An event of a model given as rules. Only the states that are met before it is decided are listed.
 * If a variable has no bound they may still be endless, so the listing is cut: the chance lies
 * between those with the states at the cut taken as lost and as reached.
 */
record Passages(Rules rules, Event event) {
  private static final int FIRST_CUT = 500;
  private static final int GROWTH = 6;

  /**
   * The gap between the two logarithms at which the cut is far enough, and the widest with which it
   * answers.
   */
  private static final double WANTED = 1e-11;

  private static final double WIDEST = 1e-3;

  Bounded logChance() {
    boolean endless =
        rules.lattice().isEmpty()
            && rules.variables().stream()
                .anyMatch(variable -> variable.high() == Variable.FURTHEST);
    Bounded best = new Bounded(Double.NaN, Double.POSITIVE_INFINITY);
    try {
      for (int cut = endless ? FIRST_CUT : Integer.MAX_VALUE; ; cut *= GROWTH) {
        List<Bounded> ends = between(cut);
        Bounded lower = ends.get(0);
        Bounded upper = ends.get(ends.size() - 1);
        if (ends.size() == 1) {
          return lower;
        }
        double gap = Math.abs(upper.value() - lower.value());
        double rounding = Math.max(lower.error(), upper.error());
        best =
            gap + rounding < best.error()
                ? new Bounded(lower.value(), gap + rounding, lower.estimated() || upper.estimated())
                : best;
        if (gap <= WANTED + rounding) {
          return best;
        }
      }
    } catch (NoExactAnswerException pastLimits) {
      if (best.error() > WIDEST) {
        throw pastLimits;
      }
      return best;
    }
  }

  /**
   * With only so many states left by their transitions. It gives one value if that is all of them.
   */
  private List<Bounded> between(int cut) {
    Predicate<int[]> goal = holding(event.reach());
    Predicate<int[]> avoided = holding(event.avoid());
    BitSet reached = new BitSet();
    BitSet open = new BitSet();
    int[] number = {-1};
    StateSpace space =
        new StateSpace(
            rules,
            state -> {
              reached.set(++number[0], goal.test(state));
              boolean decided = reached.get(number[0]) || avoided.test(state);
              open.set(number[0], !decided && number[0] >= cut);
              return decided || number[0] >= cut;
            });
    double[] law = new double[space.size()];
    law[0] = 1;
    return Stream.<IntPredicate>of(reached::get, i -> reached.get(i) || open.get(i))
        .limit(open.isEmpty() ? 1 : 2)
        .map(
            counted ->
                ReachingSolution.solve(
                    new OpenStates(
                        space.start,
                        space.to,
                        space.rate,
                        counted,
                        i -> space.start[i] == space.start[i + 1],
                        law),
                    rules.discrete(),
                    event.time()))
        .toList();
  }

  private Predicate<int[]> holding(Expression condition) {
    ToDoubleFunction<int[]> value = StateSpace.function(condition);
    return state -> value.applyAsDouble(Event.counted(rules, state)) != 0;
  }
}
