package org.tiltbench.language.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tiltbench.language.internal.model.ModelException;
import org.tiltbench.language.internal.model.Position;

/** A text as tokens, and a place among them. */
final class Tokens {
  private static final int MOST_CHARACTERS = 8 << 20;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<name>[\\p{L}_][\\p{L}\\p{N}_]{0,199}+)"
              + "|(?<number>(?:[0-9]{1,60}+(?:\\.(?!\\.)[0-9]{0,60}+)?+|\\.[0-9]{1,60}+)(?:[eE][-+]?[0-9]{1,3}+)?+)"
              + "|[\"“](?<quoted>[^\"”\\r\\n]{0,200}+)[\"”]"
              + "|<=>|\\.\\.\\.|\\.\\.|->|=>|<=|>=|!=|[-+*/^<>=!&|?:;,.'()\\[\\]{}]");

  /** What an editor or a paper puts for a plain symbol. */
  private static final Map<Character, String> TYPESET =
      Map.of(
          '−', "-", '–', "-", '→', "->", '…', "...", '≤', "<=", '≥', ">=", '≠', "!=", '’', "'", '′',
          "'");

  private final List<Token> all = new ArrayList<>();
  private int place;

  /**
   * @param comment what begins a comment, which runs to the end of its line
   * @param lines whether the end of a line is a token
   */
  Tokens(Position origin, String text, String comment, boolean lines) {
    if (text.length() > MOST_CHARACTERS) {
      throw origin.fault("longer than the limit of " + MOST_CHARACTERS + " characters");
    }
    int number = origin.line();
    Position end = origin;
    for (String line : text.lines().toList()) {
      Matcher token = TOKEN.matcher(line);
      int column = 0;
      while (column < line.length() && !line.startsWith(comment, column)) {
        char next = line.charAt(column);
        Position here = new Position(origin.file(), number, column + 1);
        if (Character.isWhitespace(next)
            || Character.isSpaceChar(next)
            || Character.getType(next) == Character.FORMAT) {
          column++;
        } else if (TYPESET.containsKey(next)) {
          all.add(new Token(Token.Kind.SYMBOL, Objects.requireNonNull(TYPESET.get(next)), here));
          column++;
        } else if (token.region(column, line.length()).lookingAt()) {
          all.add(
              token.group("quoted") != null
                  ? new Token(Token.Kind.QUOTED, token.group("quoted"), here)
                  : new Token(
                      token.group("name") != null
                          ? Token.Kind.NAME
                          : token.group("number") != null ? Token.Kind.NUMBER : Token.Kind.SYMBOL,
                      token.group(),
                      here));
          column = token.end();
        } else {
          throw here.fault(
              "the character '"
                  + Character.toString(line.codePointAt(column))
                  + "' has no meaning here"
                  + (next == '#' ? "; a comment begins with " + comment : ""));
        }
      }
      end = new Position(origin.file(), number, column + 1);
      if (lines) {
        all.add(new Token(Token.Kind.LINE_END, "", end));
      }
      number += origin.line() == 0 ? 0 : 1;
    }
    all.add(new Token(Token.Kind.END, "", end));
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return all.get(Math.min(place + ahead, all.size() - 1));
  }

  Token next() {
    Token token = peek();
    place++;
    return token;
  }

  int place() {
    return place;
  }

  List<Token> between(int from, int to) {
    return all.subList(from, to);
  }

  String textSince(int from) {
    return all.subList(from, place).stream().map(Token::text).collect(Collectors.joining());
  }

  boolean at(Token.Kind kind) {
    return peek().kind() == kind;
  }

  /** Passes the next token if it is this one. */
  boolean take(String word) {
    boolean found = peek().is(word);
    place += found ? 1 : 0;
    return found;
  }

  Token expect(String word) {
    if (!peek().is(word)) {
      throw expected("'" + word + "'");
    }
    return next();
  }

  Token expect(Token.Kind kind, String what) {
    if (!at(kind)) {
      throw expected(what);
    }
    return next();
  }

  ModelException expected(String what) {
    return peek().fault("expected " + what + ", but found " + peek().shown());
  }
}
