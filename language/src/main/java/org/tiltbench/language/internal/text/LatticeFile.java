package org.tiltbench.language.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.Lattice;
import org.tiltbench.language.internal.model.Position;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.model.Type;

/** Local rules on a lattice, one statement a line. */
final class LatticeFile implements ModelFile {
  private static final int MOST_STATES = 16;
  private static final int MOST_SITES = 100_000;
  private static final int MOST_RULES = 2000;
  private static final int MOST_MOVES = 1_000_000;

  private static final List<String> SHAPES = List.of("chain", "ring", "grid", "torus");
  private static final List<String> PLACES =
      List.of("bulk", "across", "down", "left", "right", "top", "bottom");

  private record Shape(Token word, List<Syntax> sizes) {}

  private record Rule(
      Token place, List<Token> before, List<Token> after, Syntax rate, Optional<Syntax> q) {}

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Constants constants = new Constants();
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Token, Syntax> dwells = new LinkedHashMap<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<String> states = new ArrayList<>();
  private final List<Token> start = new ArrayList<>();
  private boolean lastFills;

  LatticeFile(Tokens tokens) {
    this.tokens = tokens;
    expressions = new ExpressionParser(tokens);
    while (!tokens.at(Token.Kind.END)) {
      if (!tokens.at(Token.Kind.LINE_END)) {
        statement(
            tokens.expect(Token.Kind.NAME, "a statement, such as 'chain', 'states' or 'bulk'"));
      }
      tokens.expect(Token.Kind.LINE_END, "the end of the line");
    }
    String lacking =
        shapes.isEmpty()
            ? "the sites, as in 'chain 10'"
            : states.isEmpty()
                ? "what a site may hold, as in 'states 0 1'"
                : start.isEmpty()
                    ? "the start, as in 'start 1 0'"
                    : rules.isEmpty() ? "a rule, as in 'bulk 1 0 -> 0 1 rate 1 q 1'" : "";
    if (!lacking.isEmpty()) {
      throw tokens.peek().fault("no line gives " + lacking);
    }
  }

  private void statement(Token word) {
    if (word.is("param")) {
      constants.read(tokens, Optional.empty());
    } else if (SHAPES.contains(word.text())) {
      requireFirst(shapes, word, "the sites are");
      shapes.add(
          new Shape(
              word,
              word.is("chain") || word.is("ring")
                  ? List.of(expressions.expression())
                  : List.of(expressions.operand(), expressions.operand())));
    } else if (word.is("states")) {
      requireFirst(states, word, "the states are");
      readStates(word);
    } else if (word.is("start")) {
      requireFirst(start, word, "the start is");
      start.addAll(words(Integer.MAX_VALUE));
      lastFills = tokens.take("...");
    } else if (word.is("dwell")) {
      dwells.put(words(1).get(0), expressions.expression());
    } else if (PLACES.contains(word.text())) {
      readRule(word);
    } else {
      throw Spelling.unknown(
          "statement",
          word,
          Stream.of(SHAPES, PLACES, List.of("param", "states", "start", "dwell"))
              .flatMap(List::stream)
              .toList());
    }
  }

  private static void requireFirst(List<?> earlier, Token word, String what) {
    if (!earlier.isEmpty()) {
      throw word.fault(what + " already given");
    }
  }

  private void readStates(Token word) {
    for (Token name : words(MOST_STATES + 1)) {
      if (states.contains(name.text())) {
        throw name.fault("the state " + name.shown() + " is named twice");
      }
      states.add(name.text());
    }
    if (states.size() < 2 || states.size() > MOST_STATES) {
      throw word.fault("a site must have from 2 to " + MOST_STATES + " states");
    }
  }

  private void readRule(Token place) {
    if (rules.size() == MOST_RULES) {
      throw place.fault("more than the limit of " + MOST_RULES + " rules");
    }
    List<Token> before = words(3);
    if (!tokens.take("->")) {
      throw tokens.expected("'->' after the states of one to three sites");
    }
    List<Token> after = words(before.size());
    if (after.size() < before.size() || !tokens.peek().is("rate")) {
      throw after
          .get(0)
          .fault(
              "expected "
                  + (before.size() == 1 ? "one state" : before.size() + " states")
                  + " after the arrow, as before it, and then 'rate'");
    }
    tokens.next();
    Syntax rate = expressions.expression();
    if (!tokens.peek().is("q") && !tokens.at(Token.Kind.LINE_END)) {
      throw tokens.expected("'q' or the end of the line");
    }
    rules.add(
        new Rule(
            place,
            before,
            after,
            rate,
            tokens.take("q") ? Optional.of(expressions.expression()) : Optional.empty()));
  }

  private boolean atWord() {
    return !tokens.at(Token.Kind.LINE_END)
        && !tokens.at(Token.Kind.END)
        && !tokens.peek().is("->")
        && !tokens.peek().is("...");
  }

  /** At least one name of a state. A name ends at a blank, so that A+ and -1 are names. */
  private List<Token> words(int most) {
    if (!atWord()) {
      throw tokens.expected("the name of a state");
    }
    List<Token> words = new ArrayList<>();
    while (words.size() < most && atWord()) {
      Position position = tokens.peek().position();
      StringBuilder text = new StringBuilder(tokens.next().text());
      while (atWord()
          && tokens.peek().position().column() == position.column() + text.length()
          && text.length() < 200) {
        text.append(tokens.next().text());
      }
      words.add(new Token(Token.Kind.NAME, text.toString(), position));
    }
    return words;
  }

  @Override
  public List<Setting> settings() {
    return constants.settings;
  }

  @Override
  public String summary() {
    return "Local rules on a "
        + shapes.get(0).word().text()
        + ". States of a site: "
        + states.size()
        + "; rules: "
        + rules.size()
        + ".";
  }

  @Override
  public Rules rules(Map<String, String> given, Optional<String> rewards) {
    Scope scope = new Scope(constants.declared, given);
    constants.declared.forEach(
        param ->
            scope.constant(Syntax.of(param.name()), Type.DOUBLE, param.name().text(), Map.of()));
    Shape shape = shapes.get(0);
    List<Integer> sizes =
        shape.sizes().stream()
            .map(size -> scope.whole(size, "the size", 1, MOST_SITES, Map.of()))
            .toList();
    Sites sites =
        new Sites(
            sizes.get(0),
            sizes.size() == 1 ? 1 : sizes.get(1),
            shape.word().is("ring") || shape.word().is("torus"),
            sizes.size() == 2);
    if ((long) sites.width() * sites.height() > MOST_SITES) {
      throw shape.word().fault("more than the limit of " + MOST_SITES + " sites");
    }
    List<Integer> first = numbers(start);
    List<Double> dwell = new ArrayList<>(Collections.nCopies(states.size(), 0.0));
    dwells.forEach(
        (state, gain) ->
            dwell.set(number(state), dwell.get(number(state)) + bounded(scope, gain, "a dwell")));
    return new Lattice(
            sites.width(),
            sites.height(),
            sites.periodic(),
            states,
            IntStream.range(0, sites.width() * sites.height())
                .mapToObj(
                    site ->
                        first.get(
                            lastFills ? Math.min(site, first.size() - 1) : site % first.size()))
                .toList(),
            families(scope, sites),
            dwell)
        .asRules();
  }

  @Override
  public Event event(Map<String, String> given, Event.Text text) {
    int sites = rules(given, Optional.empty()).variables().size();
    Scope scope = new Scope(constants.declared, given);
    return scope.event(
        text,
        Map.of(),
        Optional.of(
            call -> {
              Syntax argument = call.operands().get(0);
              return new Expression.Read(
                  call.token().is("count")
                      ? sites + number(argument.token())
                      : scope.whole(argument, "the site", 0, sites - 1, Map.of()),
                  Type.INT);
            }));
  }

  private List<Lattice.Family> families(Scope scope, Sites sites) {
    Map<List<Object>, Lattice.Family> families = new LinkedHashMap<>();
    long moves = 0;
    for (Rule rule : rules) {
      double rate = bounded(scope, rule.rate(), "a rate");
      if (rate != 0 && rate < 1e-100) {
        throw rule.rate().first().fault("a rate must be 0, or from 1e-100 up, but is " + rate);
      }
      Lattice.Rule made =
          new Lattice.Rule(
              numbers(rule.before()),
              numbers(rule.after()),
              rate,
              rule.q().map(q -> bounded(scope, q, "q")).orElse(0.0),
              rule.place().position());
      Lattice.Family family =
          families.computeIfAbsent(
              List.of(rule.place().text(), rule.before().size()),
              unused ->
                  new Lattice.Family(
                      sites.tuples(rule.place(), rule.before().size()), new ArrayList<>()));
      if (rate > 0) {
        family.rules().add(made);
      }
      moves += family.tuples().size();
      if (moves > MOST_MOVES) {
        throw rule.place().fault("sites times rules is past the limit of " + MOST_MOVES);
      }
    }
    return families.values().stream()
        .filter(family -> !family.rules().isEmpty() && !family.tuples().isEmpty())
        .toList();
  }

  private static double bounded(Scope scope, Syntax syntax, String what) {
    double value = scope.constant(syntax, Type.DOUBLE, what, Map.of());
    if (Math.abs(value) > 1e100) {
      throw syntax.first().fault(what + " is past the limit of 1e100");
    }
    return value;
  }

  private List<Integer> numbers(List<Token> names) {
    return names.stream().map(this::number).toList();
  }

  private int number(Token name) {
    if (!states.contains(name.text())) {
      throw Spelling.unknown("state", name, states);
    }
    return states.indexOf(name.text());
  }
}
