package org.tiltbench.samplers.rules.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.Operator;
import org.tiltbench.language.internal.model.Type;

class CompilerTest {
  private static <T> T any(T[] all, SplittableRandom random) {
    return all[random.nextInt(all.length)];
  }

  private static Expression draw(Type type, int depth, SplittableRandom random) {
    if (depth == 0) {
      return type == Type.BOOL
          ? new Expression.Read(0, type)
          : random.nextInt(3) > 0
              ? new Expression.Read(random.nextInt(1, 3), Type.INT)
              : type == Type.INT
                  ? Expression.whole(random.nextInt(-3, 4))
                  : Expression.real(random.nextInt(-8, 9) / 4.0);
    }
    while (true) {
      Operator operator = any(Operator.values(), random);
      List<Type> types =
          Stream.generate(() -> any(Type.values(), random)).limit(operator.arity()).toList();
      if (type.accepts(operator.gives(types))
          && IntStream.range(0, types.size())
              .allMatch(i -> operator.wants(i, types).accepts(types.get(i)))) {
        return Expression.of(
            operator,
            types.stream().map(own -> draw(own, depth - 1, random)).toArray(Expression[]::new));
      }
    }
  }

  /** NaN if any part has no meaning, as a remainder by zero or a whole number that is none. */
  private static double plainly(Expression expression, int[] state) {
    if (expression instanceof Expression.Operation operation) {
      double[] values =
          Arrays.copyOf(
              operation.operands().stream()
                  .mapToDouble(operand -> plainly(operand, state))
                  .toArray(),
              3);
      double value = operation.operator().apply(values[0], values[1], values[2]);
      boolean meant =
          Arrays.stream(values).allMatch(own -> Math.abs(own) < 1e9)
              && (operation.type() == Type.DOUBLE || value == Math.rint(value))
              && IntStream.range(0, operation.operands().size())
                  .allMatch(
                      i ->
                          operation.operator() != Operator.MOD
                              || operation.operands().get(i).type() == Type.INT);
      return meant ? value : Double.NaN;
    }
    return expression instanceof Expression.Read read
        ? state[read.variable()]
        : ((Expression.Constant) expression).value();
  }

  @Property(tries = 40, seed = "1")
  void bytecodeGivesWhatTheOperatorsDefine(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Expression> expressions =
        Stream.generate(() -> draw(any(Type.values(), random), random.nextInt(4), random))
            .limit(100)
            .toList();
    Code code = Compiler.compile(expressions);
    int compared = 0;
    for (int i = 0; i < 10 * expressions.size(); i++) {
      int[] state = {random.nextInt(2), random.nextInt(-4, 5), random.nextInt(1, 5)};
      Expression expression = expressions.get(i / 10);
      double expected = plainly(expression, state);
      if (Double.isFinite(expected)) {
        assertEquals(
            expected,
            code.value(i / 10, state),
            0,
            () -> expression + " at " + Arrays.toString(state));
        compared++;
      }
    }
    assertTrue(compared > 500);
  }
}
