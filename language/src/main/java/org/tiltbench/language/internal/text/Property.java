package org.tiltbench.language.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.Position;

/**
 * One of PRISM's properties, as the texts of an event. Only P=? [ A U B ] and P=? [ F B ] have one,
 * each with or without a limit ≤ T.
 *
 * @param name its own, or else its text
 */
public record Property(String name, Optional<Event.Text> event) {
  private static final int MOST_PROPERTIES = 1000;
  private static final int LONGEST = 20_000;

  /** The properties of a file, and the constants that it declares for itself. */
  public record Listing(List<Property> properties, Set<String> constants) {}

  /** From the command line. */
  public static Property parse(String text) {
    Tokens tokens = new Tokens(new Position("--property", 0, 0), text, "//", false);
    Property property = next(tokens, Map.of());
    tokens.expect(Token.Kind.END, "one property");
    if (property.event().isEmpty()) {
      throw tokens
          .peek()
          .fault("expected P=? [ F B ] or P=? [ A U B ], each perhaps with <=T after its F or U");
    }
    return property;
  }

  /**
   * The file's own constants, formulas and labels are written out, with the values that are given.
   */
  public static Listing read(String name, String text, Map<String, String> given) {
    Tokens tokens = new Tokens(new Position(name, 1, 1), text, "//", false);
    Map<String, String> meanings = new HashMap<>();
    Set<String> constants = new HashSet<>();
    List<Property> properties = new ArrayList<>();
    while (!tokens.at(Token.Kind.END)) {
      if (properties.size() + meanings.size() > MOST_PROPERTIES) {
        throw tokens
            .peek()
            .fault("more than the limit of " + MOST_PROPERTIES + " properties and definitions");
      }
      boolean constant = tokens.take("const");
      if (!constant && !tokens.take("formula") && !tokens.take("label")) {
        properties.add(next(tokens, meanings));
        continue;
      }
      if (constant && Stream.of("int", "double", "bool").anyMatch(tokens.peek()::is)) {
        tokens.next();
      }
      String defined =
          written(
              tokens.at(Token.Kind.QUOTED)
                  ? tokens.next()
                  : tokens.expect(Token.Kind.NAME, "a name"));
      if (tokens.take("=")) {
        meanings.put(defined, expression(tokens, meanings, false));
      }
      tokens.expect(";");
      if (constant) {
        constants.add(defined);
        Optional.ofNullable(given.get(defined)).ifPresent(value -> meanings.put(defined, value));
      }
    }
    return new Listing(properties, constants);
  }

  private static Property next(Tokens tokens, Map<String, String> meanings) {
    Optional<String> name = Optional.empty();
    if (tokens.at(Token.Kind.QUOTED) && tokens.peek(1).is(":")) {
      name = Optional.of(tokens.next().text());
      tokens.next();
    }
    int from = tokens.place();
    int end = from;
    // A semicolon is optional, so a property also ends with a line on which its brackets close.
    for (int open = 0;
        !tokens.peek(end - from).is(";") && tokens.peek(end - from).kind() != Token.Kind.END; ) {
      Token token = tokens.peek(end++ - from);
      open += token.is("[") || token.is("(") ? 1 : token.is("]") || token.is(")") ? -1 : 0;
      if (open <= 0
          && (token.is("]") || token.is(")"))
          && tokens.peek(end - from).position().line() != token.position().line()) {
        break;
      }
    }
    String text = spelt(tokens.between(from, end), Map.of());
    Optional<Event.Text> event =
        isUntil(tokens.between(from, end))
            ? Optional.of(until(tokens, meanings))
            : Optional.empty();
    while (tokens.place() < end) {
      tokens.next();
    }
    tokens.take(";");
    return new Property(name.orElse(text), event);
  }

  private static boolean isUntil(List<Token> all) {
    if (all.size() < 6
        || !spelt(all.subList(0, 4), Map.of()).equals("P=?[")
        || !all.get(all.size() - 1).is("]")) {
      return false;
    }
    List<Token> inside = all.subList(4, all.size() - 1);
    int[] operators =
        IntStream.range(0, inside.size())
            .filter(i -> inside.get(i).is("U") || inside.get(i).is("F"))
            .toArray();
    return operators.length == 1
        && (operators[0] == 0) == inside.get(operators[0]).is("F")
        && Stream.of("G", "X").noneMatch(inside.get(0)::is)
        && inside.stream().noneMatch(token -> token.is("[") || token.is("{"))
        && Stream.of(">=", ">", "<", "=").noneMatch(all.get(5 + operators[0])::is);
  }

  private static Event.Text until(Tokens tokens, Map<String, String> meanings) {
    Stream.of("P", "=", "?", "[").forEach(tokens::expect);
    String avoid = "";
    if (!tokens.take("F")) {
      avoid = "!(" + expression(tokens, meanings, false) + ")";
      tokens.expect("U");
    }
    String time = tokens.take("<=") ? expression(tokens, meanings, true) : "";
    String reach = expression(tokens, meanings, false);
    tokens.expect("]");
    return new Event.Text(reach, avoid.replaceFirst("^!\\(!(\"[^\"]*\")\\)$", "$1"), "", time);
  }

  private static String expression(Tokens tokens, Map<String, String> meanings, boolean limit) {
    int from = tokens.place();
    ExpressionParser parser = ExpressionParser.ofEvents(tokens);
    Syntax syntax = limit ? parser.sum() : parser.expression();
    String text = spelt(tokens.between(from, tokens.place()), meanings);
    if (text.length() > LONGEST) {
      throw syntax
          .first()
          .fault("written out, this is longer than the limit of " + LONGEST + " characters");
    }
    return text;
  }

  private static String written(Token token) {
    return token.kind() == Token.Kind.QUOTED ? '"' + token.text() + '"' : token.text();
  }

  /** With a blank only between two words. */
  private static String spelt(List<Token> tokens, Map<String, String> meanings) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size() && text.length() <= LONGEST; i++) {
      String word = written(tokens.get(i));
      String meaning = meanings.get(word);
      text.append(
              i > 0
                      && tokens.get(i).kind() != Token.Kind.SYMBOL
                      && tokens.get(i - 1).kind() != Token.Kind.SYMBOL
                  ? " "
                  : "")
          .append(meaning == null ? word : tokens.size() == 1 ? meaning : "(" + meaning + ")");
    }
    return text.toString();
  }
}
