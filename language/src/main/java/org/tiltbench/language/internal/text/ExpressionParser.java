package org.tiltbench.language.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Operator;
import org.tiltbench.language.internal.model.Position;

/** PRISM's expressions, by precedence climbing. */
final class ExpressionParser {
  private static final int DEEPEST_NESTING = 200;

  /** The loosest first. */
  private static final List<List<Operator>> LEVELS =
      List.of(
          List.of(Operator.IMPLIES),
          List.of(Operator.IFF),
          List.of(Operator.OR),
          List.of(Operator.AND),
          List.of(Operator.EQUAL, Operator.UNEQUAL),
          List.of(Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST),
          List.of(Operator.ADD, Operator.SUBTRACT),
          List.of(Operator.MULTIPLY, Operator.DIVIDE),
          List.of(Operator.POW));

  /** A negation takes all that binds at least this tightly. */
  private static final int COMPARISONS = 4;

  private static final Map<String, Operator> FUNCTIONS =
      Stream.of(Operator.values())
          .filter(operator -> Character.isLetter(operator.symbol().charAt(0)))
          .collect(Collectors.toMap(Operator::symbol, operator -> operator));

  private final Tokens tokens;
  private int nesting;

  /** Whether labels, count and site may stand in it. */
  private boolean events;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  static ExpressionParser ofEvents(Tokens tokens) {
    ExpressionParser parser = new ExpressionParser(tokens);
    parser.events = true;
    return parser;
  }

  /** A number with no comparison in it. */
  Syntax sum() {
    return binary(COMPARISONS + 2);
  }

  private Syntax nested(Supplier<Syntax> part) {
    if (++nesting > DEEPEST_NESTING) {
      throw Syntax.tooDeep(tokens.peek(), DEEPEST_NESTING);
    }
    Syntax syntax = part.get();
    nesting--;
    return syntax;
  }

  Syntax expression() {
    Syntax condition = binary(0);
    if (!tokens.peek().is("?")) {
      return condition;
    }
    Token mark = tokens.next();
    Syntax ifSo = nested(this::expression);
    tokens.expect(":");
    return Syntax.of(mark, Operator.IF, condition, ifSo, nested(this::expression));
  }

  private Syntax binary(int loosest) {
    Syntax left =
        tokens.peek().is("!")
            ? Syntax.of(tokens.next(), Operator.NOT, nested(() -> binary(COMPARISONS)))
            : operand();
    for (int level = LEVELS.size() - 1; level >= loosest; level--) {
      for (Optional<Operator> operator = next(level);
          operator.isPresent();
          operator = next(level)) {
        // Only an implication groups to the right.
        int tighter = operator.get() == Operator.IMPLIES ? level : level + 1;
        left = Syntax.of(tokens.next(), operator.get(), left, nested(() -> binary(tighter)));
      }
    }
    return left;
  }

  private Optional<Operator> next(int level) {
    return LEVELS.get(level).stream()
        .filter(operator -> tokens.peek().is(operator == Operator.POW ? "^" : operator.symbol()))
        .findFirst();
  }

  /** A number, a name, a call or a bracket, perhaps with a minus sign. */
  Syntax operand() {
    if (tokens.peek().is("-")) {
      return Syntax.of(tokens.next(), Operator.NEGATE, nested(this::operand));
    }
    if (tokens.take("(")) {
      Syntax inner = nested(this::expression);
      tokens.expect(")");
      return inner;
    }
    if (tokens.at(Token.Kind.NUMBER) || (events && tokens.at(Token.Kind.QUOTED))) {
      return Syntax.of(tokens.next());
    }
    Token name = tokens.expect(Token.Kind.NAME, "a number, a name or '('");
    Position bracket = tokens.peek().position();
    boolean joined =
        bracket.line() == name.position().line()
            && bracket.column() == name.position().column() + name.text().length();
    if (!tokens.peek().is("(")
        || !(joined || FUNCTIONS.containsKey(name.text()) || name.is("func"))) {
      return Syntax.of(name);
    }
    tokens.next();
    if (events && (name.is("count") || name.is("site"))) {
      Syntax argument = name.is("site") ? nested(this::expression) : Syntax.of(stateName());
      tokens.expect(")");
      return new Syntax(name, Optional.empty(), List.of(argument), argument.depth() + 1);
    }
    if (name.is("func")) {
      name = tokens.expect(Token.Kind.NAME, "the name of a function");
      tokens.expect(",");
    }
    return call(name);
  }

  /** It may be made of several tokens, as A+ is. */
  private Token stateName() {
    Token first = tokens.peek();
    int from = tokens.place();
    while (!tokens.peek().is(")") && !tokens.at(Token.Kind.END)) {
      tokens.next();
    }
    return new Token(Token.Kind.NAME, tokens.textSince(from), first.position());
  }

  private Syntax call(Token name) {
    Operator function = FUNCTIONS.get(name.text());
    if (function == null) {
      throw Spelling.unknown("function", name, FUNCTIONS.keySet());
    }
    List<Syntax> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::expression));
    } while (tokens.take(","));
    tokens.expect(")");
    if ((function == Operator.MIN || function == Operator.MAX) && arguments.size() > 1) {
      return arguments.stream()
          .reduce((left, right) -> Syntax.of(name, function, left, right))
          .orElseThrow();
    }
    if (arguments.size() != function.arity()) {
      throw name.fault(
          name.text()
              + " takes "
              + (function.arity() == 1
                  ? "one argument"
                  : function == Operator.LOG ? "a number and a base" : "two arguments"));
    }
    return Syntax.of(name, function, arguments.toArray(Syntax[]::new));
  }
}
