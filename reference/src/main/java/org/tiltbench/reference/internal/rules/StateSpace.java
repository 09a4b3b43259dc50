package org.tiltbench.reference.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.ModelException;
import org.tiltbench.language.internal.model.Move;
import org.tiltbench.language.internal.model.Operator;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.model.Variable;
import org.tiltbench.reference.internal.core.NoExactAnswerException;

/**
 * The states that a model's start leads to, numbered from it by breadth, and their transitions in
 * compressed rows.
 */
final class StateSpace {
  static final int MOST_STATES = 4_000_000;
  private static final int MOST_TRANSITIONS = 50_000_000;

  /**
   * Of guards tried and words compared, so that a model with many of either is refused as soon as a
   * small one.
   */
  private static final double MOST_WORK = 5e8;

  final Rules rules;

  /** Those out of state i are start[i] to start[i + 1] − 1. */
  int[] start = new int[16];

  int[] to = new int[16];
  double[] rate = new double[16];
  double[] q = new double[16];
  double[] dwell = new double[16];

  private final StateSet states;
  private final List<Step> steps;
  private int count;

  private record Step(
      ToDoubleFunction<int[]> guard,
      ToDoubleFunction<int[]> rate,
      ToDoubleFunction<int[]> q,
      List<Integer> variables,
      List<ToDoubleFunction<int[]>> values,
      int choice) {}

  StateSpace(Rules rules) {
    this(rules, state -> false);
  }

  /**
   * No transition leaves a state at which it stops. That is asked once of each, in the order of
   * their numbers.
   */
  StateSpace(Rules rules, Predicate<int[]> stops) {
    this.rules = rules;
    states = new StateSet(rules.variables());
    List<Variable> variables = List.copyOf(rules.variables());
    steps =
        rules.moves().stream()
            .map(
                move ->
                    new Step(
                        function(move.guard()),
                        function(move.rate()),
                        function(move.q()),
                        move.updates().stream().map(Move.Update::variable).toList(),
                        move.updates().stream().map(update -> function(update.value())).toList(),
                        move.choice()))
            .toList();
    ToDoubleFunction<int[]> gain =
        function(Expression.join(Operator.ADD, rules.dwell(), Expression.real(0)));
    int[] state = rules.start();
    states.propose(0);
    for (int i = 0; i < state.length; i++) {
      states.set(i, state[i]);
    }
    states.number();
    for (int i = 0; i < states.size(); i++) {
      if (states.size() > MOST_STATES
          || count > MOST_TRANSITIONS
          || (double) states.size() * (steps.size() + state.length)
                  + (double) count * states.words()
              > MOST_WORK) {
        throw tooMany();
      }
      if (i + 2 > start.length) {
        start = Arrays.copyOf(start, 2 * i + 2);
        dwell = Arrays.copyOf(dwell, 2 * i + 2);
      }
      states.read(i, state);
      dwell[i] = gain.applyAsDouble(state);
      if (!(Math.abs(dwell[i]) <= 1e100)) {
        throw new NoExactAnswerException(
            "the state reward is " + dwell[i] + " in the state " + rules.describe(state));
      }
      if (!stops.test(state)) {
        leave(i, state, variables);
      }
      start[i + 1] = count;
    }
    start = Arrays.copyOf(start, states.size() + 1);
    dwell = Arrays.copyOf(dwell, states.size());
    resize(count);
  }

  private NoExactAnswerException tooMany() {
    return new NoExactAnswerException(
        "the start leads to over "
            + (states.size() - 1)
            + " states, which at this size of model is too many to list; use 'sample', or a smaller size");
  }

  /** The slow and plain way, which shares nothing with the simulator's bytecode. */
  static ToDoubleFunction<int[]> function(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return state -> constant.value();
    }
    if (expression instanceof Expression.Read read) {
      return state -> state[read.variable()];
    }
    Expression.Operation operation = (Expression.Operation) expression;
    List<ToDoubleFunction<int[]>> operands =
        operation.operands().stream().map(StateSpace::function).toList();
    ToDoubleFunction<int[]> first = operands.get(0);
    ToDoubleFunction<int[]> last = operands.get(operands.size() - 1);
    Operator operator = operation.operator();
    return switch (operator) {
      case IF ->
          state -> (first.applyAsDouble(state) != 0 ? operands.get(1) : last).applyAsDouble(state);
      case AND -> state -> first.applyAsDouble(state) != 0 ? last.applyAsDouble(state) : 0;
      default ->
          operands.size() == 1
              ? state -> operator.apply(first.applyAsDouble(state), 0, 0)
              : state -> operator.apply(first.applyAsDouble(state), last.applyAsDouble(state), 0);
    };
  }

  private void leave(int number, int[] state, List<Variable> variables) {

    double sum = 0;
    for (int move = 0; move < steps.size(); move++) {
      Step step = steps.get(move);
      if (step.guard().applyAsDouble(state) == 0) {
        continue;
      }
      double own = step.rate().applyAsDouble(state);
      if (!(own == 0 || (own >= 1e-100 && own <= 1e100))) {
        throw refusal(rules.badRate(move, own, state));
      }
      sum += own;
      if (own > 0) {
        add(target(number, move, state, variables), own, step.q().applyAsDouble(state));
      }
      if (own > 0 && !(Math.abs(q[count - 1]) <= 1e100)) {
        throw refusal(rules.fault(move, "earns the reward " + q[count - 1], state));
      }
      if (move + 1 == steps.size() || steps.get(move + 1).choice() != step.choice()) {
        if (rules.discrete() && !(Math.abs(sum - 1) <= Rules.SUM_TOLERANCE)) {
          throw refusal(rules.badSum(move, sum, state));
        }

        sum = 0;
      }
    }
    // Each choice is as likely as the next. Their own sum stands for their number, so that rounding
    // leaves no stay.
    double all = rules.discrete() ? Arrays.stream(rate, start[number], count).sum() : 1;
    for (int e = start[number]; e < count; e++) {
      rate[e] /= all;
    }
  }

  private int target(int number, int move, int[] state, List<Variable> variables) {
    Step step = steps.get(move);
    states.propose(number);
    for (int i = 0; i < step.variables().size(); i++) {
      int variable = step.variables().get(i);
      double value = step.values().get(i).applyAsDouble(state);
      if (!(value >= variables.get(variable).low()
          && value <= variables.get(variable).high()
          && value == Math.rint(value))) {
        throw refusal(rules.outOfRange(move, variable, value, state));
      }
      states.set(variable, (int) value);
    }
    return states.number();
  }

  private static NoExactAnswerException refusal(ModelException fault) {
    return new NoExactAnswerException(String.valueOf(fault.getMessage()));
  }

  private void add(int target, double own, double gain) {
    if (count == to.length) {
      resize(count + count / 2);
    }
    to[count] = target;
    rate[count] = own;
    q[count++] = gain;
  }

  private void resize(int length) {
    to = Arrays.copyOf(to, length);
    rate = Arrays.copyOf(rate, length);
    q = Arrays.copyOf(q, length);
  }

  int size() {
    return dwell.length;
  }

  /** The state that each transition leaves. */
  int[] origins() {
    int[] from = new int[to.length];
    for (int i = 0; i < size(); i++) {
      Arrays.fill(from, start[i], start[i + 1], i);
    }
    return from;
  }

  String describe(int number) {
    int[] state = new int[rules.variables().size()];
    states.read(number, state);
    return rules.describe(state);
  }
}
