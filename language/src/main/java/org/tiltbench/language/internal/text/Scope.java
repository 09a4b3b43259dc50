package org.tiltbench.language.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Event;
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

  private final Map<String, Syntax> labels = new HashMap<>();

  /** What count and site mean. */
  private Function<Syntax, Expression> sites =
      call -> {
        throw call.token().fault(call.token().shown() + " is for a lattice file");
      };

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
                  constant.name(),
                  constant.type(),
                  Optional.of(
                      typed(
                          "-p " + name + "=" + given.get(name),
                          given.get(name),
                          ExpressionParser::new,
                          "one value")))
              : constant);
    }
  }

  private static Syntax typed(
      String place, String value, Function<Tokens, ExpressionParser> parser, String what) {
    Tokens tokens = new Tokens(new Position(place, 0, 0), value, "//", false);
    Syntax syntax = parser.apply(tokens).expression();
    tokens.expect(Token.Kind.END, what);
    return syntax;
  }

  /** Its texts are checked against the names of this model. */
  Event event(
      Event.Text text,
      Map<String, Syntax> named,
      Optional<Function<Syntax, Expression>> ofLattice) {
    labels.putAll(named);
    ofLattice.ifPresent(meaning -> sites = meaning);
    double time = Double.POSITIVE_INFINITY;
    if (!text.time().isEmpty()) {
      Syntax limit = written("the time limit", text.time());
      time = constant(limit, Type.DOUBLE, "it", Map.of());
      if (time < 0 || time > 1e12) {
        throw limit.first().fault("it must be from 0 to 1e12, but is " + time);
      }
    }
    return new Event(
        of(written("the event", text.reach()), Type.BOOL, "it", Map.of()),
        of(
            written("the event", text.avoid().isEmpty() ? "false" : text.avoid()),
            Type.BOOL,
            "it",
            Map.of()),
        Optional.of(text.level())
            .filter(level -> !level.isEmpty())
            .map(level -> of(written("the level", level), Type.DOUBLE, "it", Map.of())),
        time);
  }

  /** A shell takes the quotes off a label, so a label alone needs none. */
  private Syntax written(String what, String text) {
    return typed(
        what + " " + text,
        labels.containsKey(text) && !names.containsKey(text) ? '"' + text + '"' : text,
        ExpressionParser::ofEvents,
        "the end of the expression");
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
            : syntax.operands().isEmpty() ? leaf(syntax.token(), renaming) : sites.apply(syntax);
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
    if (written.kind() == Token.Kind.QUOTED) {
      Syntax label = labels.get(written.text());
      if (label == null) {
        throw Spelling.unknown("label", written, labels.keySet());
      }
      return resolve(label, Map.of());
    }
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
      throw labels.containsKey(name.text())
          ? name.fault("the label " + name.text() + " needs double quotes here")
          : Spelling.unknown("name", name, names.keySet());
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
        type == Type.INT && value.type() == Type.DOUBLE && Type.isWhole(value.value())
            ? new Expression.Constant(value.value(), Type.INT)
            : value;
    return new Expression.Constant(
        ((Expression.Constant) checked(whole, syntax, type, name.text())).value(), type);
  }
}
