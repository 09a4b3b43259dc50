package org.tiltbench.language.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * A function of the state, with its names resolved, its types checked and its constant parts worked
 * out.
 */
public sealed interface Expression {
  Type type();

  /** Its operations and operands, with each use of a formula counted afresh. */
  default int size() {
    return 1;
  }

  default int depth() {
    return 1;
  }

  /** Gives the number of each variable that it reads, perhaps more than once. */
  default void reads(IntConsumer variables) {}

  record Constant(double value, Type type) implements Expression {}

  /** The value of the variable with this number. */
  record Read(int variable, Type type) implements Expression {
    @Override
    public void reads(IntConsumer variables) {
      variables.accept(variable);
    }
  }

  record Operation(Operator operator, List<Expression> operands, Type type, int size, int depth)
      implements Expression {
    @Override
    public void reads(IntConsumer variables) {
      operands.forEach(operand -> operand.reads(variables));
    }
  }

  static Expression whole(int value) {
    return new Constant(value, Type.INT);
  }

  static Expression real(double value) {
    return new Constant(value, Type.DOUBLE);
  }

  /** The operands must have the types that the operator wants. */
  static Expression of(Operator operator, Expression... operands) {
    Type type = operator.gives(Stream.of(operands).map(Expression::type).toList());
    if (Stream.of(operands).allMatch(Constant.class::isInstance)) {
      double[] values =
          Arrays.copyOf(
              Stream.of(operands).mapToDouble(operand -> ((Constant) operand).value()).toArray(),
              3);
      double value = operator.apply(values[0], values[1], values[2]);
      return new Constant(value, type == Type.INT && !Type.isWhole(value) ? Type.DOUBLE : type);
    }
    if (operator == Operator.IF && operands[0] instanceof Constant condition) {
      return operands[condition.value() != 0 ? 1 : 2];
    }
    return new Operation(
        operator,
        List.of(operands),
        type,
        1 + Stream.of(operands).mapToInt(Expression::size).sum(),
        1 + Stream.of(operands).mapToInt(Expression::depth).max().orElse(0));
  }

  /** By an associative operator, as a balanced tree. */
  static Expression join(Operator operator, List<Expression> terms, Expression ifNone) {
    if (terms.size() < 2) {
      return terms.isEmpty() ? ifNone : terms.get(0);
    }
    int half = terms.size() / 2;
    return of(
        operator,
        join(operator, terms.subList(0, half), ifNone),
        join(operator, terms.subList(half, terms.size()), ifNone));
  }
}
