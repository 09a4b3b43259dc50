package org.tiltbench.language.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.model.Type;

/**
 * A ctmc or a dtmc in the PRISM language, as it is written. {@link Composition} gives it its
 * meaning.
 */
final class PrismFile implements ModelFile {
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "mdp",
          "nondeterministic",
          "nondeterministic",
          "nondeterministic",
          "pomdp",
          "nondeterministic",
          "smg",
          "nondeterministic",
          "ctmdp",
          "nondeterministic",
          "lts",
          "nondeterministic",
          "ma",
          "nondeterministic",
          "pta",
          "timed",
          "popta",
          "timed");

  private static final List<String> KEYWORDS =
      List.of("ctmc", "dtmc", "const", "formula", "label", "global", "module", "rewards");

  /** A variable. With no range it is a truth value, or has no bounds. */
  record Declaration(Token name, Type type, List<Syntax> range, Optional<Syntax> start) {}

  record Assignment(Token variable, Syntax value) {}

  record Branch(Optional<Syntax> rate, List<Assignment> assignments) {}

  /** The action is empty if it has none. */
  record Command(Token bracket, String action, Syntax guard, List<Branch> branches) {}

  record Body(List<Declaration> variables, List<Command> commands) {}

  /** A module that is written out is its own base, and renames nothing. */
  record Instance(Token name, Token base, Map<String, String> renaming) {}

  /** With no action it rewards a state, and otherwise a move. */
  record Reward(Optional<Token> action, Syntax guard, Syntax value) {}

  final Constants constants = new Constants();
  final Map<Token, Syntax> formulas = new LinkedHashMap<>();
  final Map<String, Syntax> labels = new LinkedHashMap<>();
  final List<Declaration> globals = new ArrayList<>();
  final Map<String, Body> bodies = new HashMap<>();
  final List<Instance> modules = new ArrayList<>();
  final Map<String, List<Reward>> structures = new LinkedHashMap<>();

  /** The condition of an init block, if there is one. */
  final List<Syntax> initial = new ArrayList<>();

  private final Set<String> moduleNames = new HashSet<>();
  private final List<Token> kinds = new ArrayList<>();
  private final Tokens tokens;
  private final ExpressionParser expressions;

  PrismFile(Tokens tokens) {
    this.tokens = tokens;
    expressions = new ExpressionParser(tokens);
    Token first = tokens.peek();
    while (!tokens.at(Token.Kind.END)) {
      declaration(
          tokens.expect(Token.Kind.NAME, "a declaration, such as 'const', 'module' or 'rewards'"));
    }
    if (kinds.isEmpty()) {
      throw first.fault(
          "the model must be declared a ctmc or a dtmc; with neither, PRISM takes it for a nondeterministic mdp");
    }
    if (kinds.size() > 1) {
      throw kinds.get(1).fault("the kind of model is already given");
    }
    if (modules.isEmpty()) {
      throw tokens.expected("a module");
    }
  }

  boolean discrete() {
    return kinds.get(0).is("dtmc") || kinds.get(0).is("probabilistic");
  }

  private void declaration(Token word) {
    switch (word.text()) {
      case "ctmc", "stochastic", "dtmc", "probabilistic" -> kinds.add(word);
      case "const", "rate", "prob" -> {
        boolean real = !word.is("const") || tokens.take("double");
        Type type =
            real ? Type.DOUBLE : !tokens.take("int") && tokens.take("bool") ? Type.BOOL : Type.INT;
        constants.read(tokens, Optional.of(type));
        tokens.expect(";");
      }
      case "formula" -> formulas.put(name(), definition());
      case "label" ->
          labels.put(
              tokens.expect(Token.Kind.QUOTED, "a name in double quotes").text(), definition());
      case "global" -> globals.add(variable());
      case "module" -> module(name());
      case "rewards" -> structure();
      case "init" -> {
        initial.add(expressions.expression());
        tokens.expect("endinit");
      }
      case "system" ->
          throw word.fault(
              "system blocks are not supported; without one, modules synchronise on the actions that they share");
      default ->
          throw OTHER_KINDS.containsKey(word.text())
              ? word.fault(
                  "a "
                      + OTHER_KINDS.get(word.text())
                      + " model ("
                      + word.text()
                      + ") is not supported; only a ctmc or a dtmc is a Markov chain")
              : Spelling.unknown("declaration", word, KEYWORDS);
    }
  }

  private Token name() {
    return tokens.expect(Token.Kind.NAME, "a name");
  }

  private Syntax definition() {
    tokens.expect("=");
    Syntax value = expressions.expression();
    tokens.expect(";");
    return value;
  }

  private Declaration variable() {
    Token name = name();
    tokens.expect(":");
    List<Syntax> range = new ArrayList<>();
    Type type = tokens.take("bool") ? Type.BOOL : Type.INT;
    if (tokens.peek().is("clock")) {
      throw tokens.peek().fault("a clock belongs to a timed model, which is not supported");
    }
    if (type == Type.INT && !tokens.take("int")) {
      if (!tokens.take("[")) {
        throw tokens.expected("a range such as [0..9], or 'bool' or 'int'");
      }
      range.add(expressions.expression());
      tokens.expect("..");
      range.add(expressions.expression());
      tokens.expect("]");
    }
    Optional<Syntax> start =
        tokens.take("init") ? Optional.of(expressions.expression()) : Optional.empty();
    tokens.expect(";");
    return new Declaration(name, type, range, start);
  }

  private void module(Token name) {
    if (!moduleNames.add(name.text())) {
      throw name.fault("there is already a module " + name.shown());
    }
    if (tokens.take("=")) {
      Token base = name();
      modules.add(new Instance(name, base, renaming()));
      tokens.expect("endmodule");
      return;
    }
    Body body = new Body(new ArrayList<>(), new ArrayList<>());
    while (!tokens.take("endmodule")) {
      if (tokens.peek().is("[")) {
        body.commands().add(command());
      } else if (tokens.peek(1).is(":")) {
        body.variables().add(variable());
      } else {
        throw tokens.expected("a variable, a command that begins with '[', or 'endmodule'");
      }
    }
    bodies.put(name.text(), body);
    modules.add(new Instance(name, name, Map.of()));
  }

  private Map<String, String> renaming() {
    Map<String, String> renaming = new HashMap<>();
    tokens.expect("[");
    do {
      Token old = name();
      tokens.expect("=");
      if (renaming.put(old.text(), name().text()) != null) {
        throw old.fault(old.shown() + " is renamed twice");
      }
    } while (tokens.take(","));
    tokens.expect("]");
    return renaming;
  }

  /** Its text is empty for []. */
  private Token action() {
    Token bracket = tokens.expect("[");
    Token action =
        tokens.at(Token.Kind.NAME)
            ? tokens.next()
            : new Token(Token.Kind.NAME, "", bracket.position());
    tokens.expect("]");
    return action;
  }

  private Command command() {
    Token bracket = tokens.peek();
    String action = action().text();
    Syntax guard = expressions.expression();
    tokens.expect("->");
    List<Branch> branches = new ArrayList<>();
    do {
      branches.add(branch());
    } while (tokens.take("+"));
    tokens.expect(";");
    return new Command(bracket, action, guard, branches);
  }

  private Branch branch() {
    boolean bare =
        (tokens.peek().is("(") && tokens.peek(2).is("'"))
            || (tokens.peek().is("true") && (tokens.peek(1).is(";") || tokens.peek(1).is("+")));
    Optional<Syntax> rate = bare ? Optional.empty() : Optional.of(expressions.expression());
    if (!bare && !tokens.take(":")) {
      throw tokens.expected("':' and then an update such as (x' = x + 1)");
    }
    List<Assignment> assignments = new ArrayList<>();
    for (boolean more = !tokens.take("true"); more; more = tokens.take("&")) {
      if (!tokens.take("(")) {
        throw tokens.expected("an update in brackets, such as (x' = x + 1)");
      }
      Token variable = name();
      if (!tokens.take("'")) {
        throw tokens.expected("a prime, as in (" + variable.text() + "' = ...)");
      }
      tokens.expect("=");
      assignments.add(new Assignment(variable, expressions.expression()));
      tokens.expect(")");
    }
    return new Branch(rate, assignments);
  }

  private void structure() {
    Token first = tokens.peek();
    String name =
        tokens.at(Token.Kind.QUOTED)
            ? tokens.next().text()
            : Integer.toString(structures.size() + 1);
    List<Reward> items = new ArrayList<>();
    if (structures.put(name, items) != null) {
      throw first.fault("there are already rewards named '" + name + "'");
    }
    while (!tokens.take("endrewards")) {
      Optional<Token> action = tokens.peek().is("[") ? Optional.of(action()) : Optional.empty();
      Syntax guard = expressions.expression();
      tokens.expect(":");
      items.add(new Reward(action, guard, expressions.expression()));
      tokens.expect(";");
    }
  }

  @Override
  public List<Setting> settings() {
    return constants.settings;
  }

  @Override
  public List<String> rewards() {
    return List.copyOf(structures.keySet());
  }

  @Override
  public String summary() {
    return "A "
        + (discrete() ? "dtmc" : "ctmc")
        + " in the PRISM language. Modules: "
        + modules.size()
        + "; reward structures: "
        + structures.size()
        + ".";
  }

  @Override
  public Rules rules(Map<String, String> given, Optional<String> rewards) {
    return new Composition(this, given).rules(rewards.map(structures::get).orElse(List.of()));
  }

  @Override
  public Event event(Map<String, String> given, Event.Text text) {
    return new Composition(this, given).event(text);
  }
}
