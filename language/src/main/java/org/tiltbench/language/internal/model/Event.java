package org.tiltbench.language.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Meeting one condition on the state before another, and perhaps within a time. On a lattice the
 * conditions may read further variables after the sites, which count the sites that hold each
 * state.
 *
 * @param level a user's own measure of progress, which grows towards the goal
 * @param time infinite if there is no limit
 */
public record Event(Expression reach, Expression avoid, Optional<Expression> level, double time) {
  /** What a user wrote. The ones that are empty were not given. */
  public record Text(String reach, String avoid, String level, String time) {}

  /** The level, or else minus how far the numbers in the condition are from meeting it. */
  public Expression progress() {
    return level.orElseGet(() -> Expression.of(Operator.NEGATE, distance(reach, true)));
  }

  private static Expression distance(Expression condition, boolean wanted) {
    if (condition instanceof Expression.Operation operation) {
      Expression left = operation.operands().get(0);
      Expression right = operation.operands().get(operation.operands().size() - 1);
      Operator operator = operation.operator();
      if (operator == Operator.NOT) {
        return distance(left, !wanted);
      }
      if (List.of(Operator.AND, Operator.OR, Operator.IMPLIES).contains(operator)) {
        return Expression.of(
            (operator == Operator.AND) == wanted ? Operator.ADD : Operator.MIN,
            distance(left, wanted != (operator == Operator.IMPLIES)),
            distance(right, wanted));
      }
      if (List.of(Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST)
          .contains(operator)) {
        boolean rising = (operator == Operator.GREATER || operator == Operator.AT_LEAST) == wanted;
        boolean strict = (operator == Operator.GREATER || operator == Operator.LESS) == wanted;
        Expression gap =
            Expression.of(Operator.SUBTRACT, rising ? right : left, rising ? left : right);
        return Expression.of(
            Operator.MAX,
            Expression.real(0),
            Expression.of(
                Operator.ADD, gap, Expression.real(strict && gap.type() == Type.INT ? 1 : 0)));
      }
      if (operator == (wanted ? Operator.EQUAL : Operator.UNEQUAL) && left.type() != Type.BOOL) {
        return Expression.of(Operator.ABS, Expression.of(Operator.SUBTRACT, left, right));
      }
    }
    return Expression.of(
        Operator.IF, condition, Expression.real(wanted ? 0 : 1), Expression.real(wanted ? 1 : 0));
  }

  /** A state with those counts after it, if it is a lattice's. */
  public static int[] counted(Rules rules, int[] state) {
    if (rules.lattice().isEmpty()) {
      return state;
    }
    int[] all = Arrays.copyOf(state, state.length + rules.lattice().get().states().size());
    for (int held : state) {
      all[state.length + held]++;
    }
    return all;
  }
}
