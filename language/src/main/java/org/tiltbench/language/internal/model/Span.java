package org.tiltbench.language.internal.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What an expression's values lie between, as far as its form shows. */
public record Span(double least, double greatest) {
  private static final Span ANY = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  private static final Span ZERO = new Span(0, 0);

  /** Of the q of any move, and of none. */
  public static Span ofJumps(Rules rules) {
    return jumps(rules).map(q -> of(q, rules.variables())).reduce(ZERO, Span::or);
  }

  public static Span ofDwell(Rules rules) {
    return rules.dwell().stream().map(term -> of(term, rules.variables())).reduce(ZERO, Span::plus);
  }

  private static Stream<Expression> jumps(Rules rules) {
    return rules
        .lattice()
        .map(
            sites ->
                sites.families().stream()
                    .flatMap(family -> family.rules().stream())
                    .map(rule -> Expression.real(rule.q())))
        .orElseGet(() -> rules.moves().stream().map(Move::q));
  }

  /** Whether Q only takes multiples of this unit. */
  public static boolean inUnits(Rules rules, double unit) {
    return (rules.discrete() || rules.dwell().isEmpty())
        && Stream.concat(jumps(rules), rules.dwell().stream())
            .allMatch(term -> inUnits(term, unit));
  }

  private static boolean inUnits(Expression expression, double unit) {
    if (expression instanceof Expression.Operation operation
        && (operation.operator() == Operator.IF || operation.operator() == Operator.ADD)) {
      return operation.operands().stream()
          .filter(operand -> operand.type() != Type.BOOL)
          .allMatch(operand -> inUnits(operand, unit));
    }
    double units =
        (expression instanceof Expression.Constant constant
                ? constant.value()
                : expression.type() == Type.INT ? 1 : Double.NaN)
            / unit;
    return Math.abs(units - Math.rint(units)) <= 1e-9;
  }

  private static Span of(Expression expression, List<Variable> variables) {
    if (expression instanceof Expression.Constant constant) {
      return new Span(constant.value(), constant.value());
    }
    if (expression instanceof Expression.Read read) {
      Variable variable = variables.get(read.variable());
      return variable.high() == Variable.FURTHEST ? ANY : new Span(variable.low(), variable.high());
    }
    Expression.Operation operation = (Expression.Operation) expression;
    List<Span> parts =
        operation.operands().stream().map(operand -> of(operand, variables)).toList();
    Span a = parts.get(0);
    Span b = parts.get(parts.size() - 1);
    return switch (operation.operator()) {
      case IF -> parts.get(1).or(b);
      case ADD -> a.plus(b);
      case NEGATE, SUBTRACT -> (parts.size() == 1 ? ZERO : a).plus(new Span(-b.greatest, -b.least));
      case MULTIPLY -> a.times(b);
      case DIVIDE ->
          b.least > 0 || b.greatest < 0 ? a.times(new Span(1 / b.greatest, 1 / b.least)) : ANY;
      case MIN -> new Span(Math.min(a.least, b.least), Math.min(a.greatest, b.greatest));
      case MAX -> new Span(Math.max(a.least, b.least), Math.max(a.greatest, b.greatest));
      default -> ANY;
    };
  }

  private Span or(Span other) {
    return new Span(Math.min(least, other.least), Math.max(greatest, other.greatest));
  }

  private Span plus(Span other) {
    return new Span(least + other.least, greatest + other.greatest);
  }

  private Span times(Span other) {
    DoubleSummaryStatistics corners =
        DoubleStream.of(
                least * other.least,
                least * other.greatest,
                greatest * other.least,
                greatest * other.greatest)
            .summaryStatistics();
    return Double.isNaN(corners.getMin()) ? ANY : new Span(corners.getMin(), corners.getMax());
  }

  public double size() {
    return Math.max(-least, greatest);
  }
}
