package org.tiltbench.language.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.Operator;
import org.tiltbench.language.internal.model.Position;
import org.tiltbench.language.internal.model.Type;

/** What names mean in one model. It turns syntax into checked expressions. */
final class Scope {
  private static final int LARGEST_EXPRESSION = 4000;
  private static final int DEEPEST_WITH_FORMULAS = 2 * Syntax.DEEPEST;

  private final Map<String, Token> names = new LinkedHashMap<>();
  private final Map<String, Declared> constants = new HashMap<>();
  private final Map<String, Syntax> formulas = new HashMap<>();
  private final Map<String, Expression.Read> variables = new HashMap<>();

  /** Constants and formulas that are worked out, and those that are being worked out. */
  private final Map<Use, Expression> known = new HashMap<>();

  private final Set<Use> open = new HashSet<>();

  private int depth;

  /** A formula is expanded before its module is renamed, so its meaning depends on the renaming. */
  private record Use(String name, Map<String, String> renaming) {}

  /** A value that the user gives takes the place of the file's. */
  Scope(List<Declared> declared, Map<String, String> given) {
    for (Declared constant : declared) {
      String name = constant.name().text();
      declare(constant.name());
      constants.put(
          name,
          given.containsKey(name)
              ? new Declared(
                  constant.name(), constant.type(), Optional.of(typed(name, given.get(name))))
              : constant);
    }
  }

  private static Syntax typed(String name, String value) {
    Tokens tokens = new Tokens(new Position("-p " + name + "=" + value, 0, 0), value, "//", false);
    Syntax syntax = new ExpressionParser(tokens).expression();
    tokens.expect(Token.Kind.END, "one value");
    return syntax;
  }

  private void declare(Token name) {
    if (name.is("true") || name.is("false")) {
      throw name.fault(name.shown() + " cannot be a name");
    }
    Token earlier = names.putIfAbsent(name.text(), name);
    if (earlier != null) {
      throw name.fault(name.shown() + " is already declared, in line " + earlier.position().line());
    }
  }

  void addFormula(Token name, Syntax body) {
    declare(name);
    formulas.put(name.text(), body);
  }

  void addVariable(Token name, Type type) {
    declare(name);
    variables.put(name.text(), new Expression.Read(variables.size(), type));
  }

  Expression.Read variable(Token name) {
    Expression.Read variable = variables.get(name.text());
    if (variable == null) {
      throw Spelling.unknown("variable", name, variables.keySet());
    }
    return variable;
  }

  static Token renamed(Token name, Map<String, String> renaming) {
    return new Token(name.kind(), renaming.getOrDefault(name.text(), name.text()), name.position());
  }

  /** The refusals say that {@code what} must be of this type. */
  Expression of(Syntax syntax, Type type, String what, Map<String, String> renaming) {
    return checked(resolve(syntax, renaming), syntax, type, what);
  }

  double constant(Syntax syntax, Type type, String what, Map<String, String> renaming) {
    return fixed(of(syntax, type, what, renaming), syntax, what).value();
  }

  int whole(Syntax syntax, String what, int least, int most, Map<String, String> renaming) {
    double value = constant(syntax, Type.INT, what, renaming);
    if (value < least || value > most) {
      throw syntax
          .first()
          .fault(what + " must be from " + least + " to " + most + ", but is " + (long) value);
    }
    return (int) value;
  }

  private static Expression checked(Expression expression, Syntax syntax, Type type, String what) {
    if (!type.accepts(expression.type())) {
      throw syntax
          .first()
          .fault(
              what
                  + " must be "
                  + type.meaning()
                  + ", but is "
                  + (expression instanceof Expression.Constant constant
                          && constant.type() == Type.DOUBLE
                      ? Double.toString(constant.value())
                      : expression.type().meaning()));
    }
    return expression;
  }

  private static Expression.Constant fixed(Expression expression, Syntax syntax, String what) {
    if (!(expression instanceof Expression.Constant constant)) {
      throw syntax.first().fault(what + " must not depend on a variable");
    }
    if (!Double.isFinite(constant.value())) {
      throw syntax.first().fault(what + " must be finite, but is " + constant.value());
    }
    return constant;
  }

  private Expression resolve(Syntax syntax, Map<String, String> renaming) {
    if (++depth > DEEPEST_WITH_FORMULAS) {
      throw Syntax.tooDeep(syntax.token(), DEEPEST_WITH_FORMULAS);
    }
    Expression expression =
        syntax.operator().isPresent()
            ? operation(syntax, syntax.operator().get(), renaming)
            : leaf(syntax.token(), renaming);
    depth--;
    return limited(expression, syntax.first().position());
  }

  static Expression limited(Expression expression, Position position) {
    if (expression.size() > LARGEST_EXPRESSION || expression.depth() > Syntax.DEEPEST) {
      throw position.fault(
          "with its formulas written out, this is past the limit of "
              + LARGEST_EXPRESSION
              + " terms or "
              + Syntax.DEEPEST
              + " levels");
    }
    return expression;
  }

  private Expression operation(Syntax syntax, Operator operator, Map<String, String> renaming) {
    Expression[] operands = new Expression[operator.arity()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = resolve(syntax.operands().get(i), renaming);
    }
    List<Type> types = Stream.of(operands).map(Expression::type).toList();
    for (int i = 0; i < operands.length; i++) {
      operands[i] =
          checked(
              operands[i],
              syntax.operands().get(i),
              operator.wants(i, types),
              "this operand of " + syntax.token().shown());
    }
    return Expression.of(operator, operands);
  }

  private Expression leaf(Token written, Map<String, String> renaming) {
    if (written.kind() == Token.Kind.NUMBER) {
      return new Expression.Constant(
          Double.parseDouble(written.text()),
          written.text().matches("[0-9]{1,15}") ? Type.INT : Type.DOUBLE);
    }
    if (written.is("true") || written.is("false")) {
      return new Expression.Constant(written.is("true") ? 1 : 0, Type.BOOL);
    }
    boolean expandedFirst =
        formulas.containsKey(written.text()) && !renaming.containsKey(written.text());
    Token name = renamed(written, renaming);
    if (variables.containsKey(name.text())) {
      return variable(name);
    }
    Use use = new Use(name.text(), expandedFirst ? renaming : Map.of());
    Expression value = known.get(use);
    if (value == null) {
      if (!open.add(use)) {
        throw name.fault(name.shown() + " is defined by itself");
      }
      Syntax formula = formulas.get(name.text());
      value = formula != null ? resolve(formula, use.renaming()) : valueOf(name);
      open.remove(use);
      known.put(use, value);
    }
    return value;
  }

  private Expression valueOf(Token name) {
    Declared constant = constants.get(name.text());
    if (constant == null) {
      throw Spelling.unknown("name", name, names.keySet());
    }
    Syntax syntax =
        constant
            .value()
            .orElseThrow(
                () ->
                    constant
                        .name()
                        .fault(
                            name.text()
                                + " has no value; give it one with -p "
                                + name.text()
                                + "=VALUE"));
    Expression.Constant value = fixed(resolve(syntax, Map.of()), syntax, name.text());
    Type type = constant.type().orElse(value.type());
    // As in 1e3 or N/2.
    Expression whole =
        type == Type.INT
                && value.type() == Type.DOUBLE
                && Math.abs(value.value()) < 1e15
                && value.value() == Math.rint(value.value())
            ? new Expression.Constant(value.value(), Type.INT)
            : value;
    return new Expression.Constant(
        ((Expression.Constant) checked(whole, syntax, type, name.text())).value(), type);
  }
}
