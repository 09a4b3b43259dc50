package org.tiltbench.language.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.Move;
import org.tiltbench.language.internal.model.Operator;
import org.tiltbench.language.internal.model.Position;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.model.Type;
import org.tiltbench.language.internal.model.Variable;

/**
 * The parallel composition of a PRISM file's modules, as one list of moves. Commands that share an
 * action move together, and their rates multiply.
 */
final class Composition {
  private static final int MOST_VARIABLES = 2000;
  private static final int MOST_MOVES = 20_000;

  /** Of all moves together. */
  private static final int MOST_TERMS = 4_000_000;

  private static final int GLOBAL = -1;

  private record Branch(Expression rate, List<Move.Update> updates) {}

  private record Command(Position position, Expression guard, List<Branch> branches) {}

  private record Owned(
      PrismFile.Declaration declaration, Map<String, String> renaming, int module) {}

  private final PrismFile file;
  private final Scope scope;
  private final List<Owned> owned = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private int choices;
  private long terms;

  Composition(PrismFile file, Map<String, String> given) {
    this.file = file;
    scope = new Scope(file.constants.declared, given);
    file.formulas.forEach(scope::addFormula);
    file.globals.forEach(global -> declare(new Owned(global, Map.of(), GLOBAL)));
    for (int module = 0; module < file.modules.size(); module++) {
      PrismFile.Instance instance = file.modules.get(module);
      for (PrismFile.Declaration variable : body(instance).variables()) {
        if (!instance.renaming().isEmpty()
            && !instance.renaming().containsKey(variable.name().text())) {
          throw instance
              .name()
              .fault("this copy must rename the variable " + variable.name().shown());
        }
        declare(new Owned(variable, instance.renaming(), module));
      }
    }
  }

  private PrismFile.Body body(PrismFile.Instance instance) {
    PrismFile.Body body = file.bodies.get(instance.base().text());
    if (body == null) {
      throw Spelling.unknown(
          "module, or one that is itself a copy,", instance.base(), file.bodies.keySet());
    }
    return body;
  }

  private void declare(Owned variable) {
    Token name = Scope.renamed(variable.declaration().name(), variable.renaming());
    if (owned.size() == MOST_VARIABLES) {
      throw name.fault("more than the limit of " + MOST_VARIABLES + " variables");
    }
    scope.addVariable(name, variable.declaration().type());
    owned.add(variable);
  }

  Rules rules(List<PrismFile.Reward> rewards) {
    // A value that was given is checked even if nothing uses it.
    file.constants.declared.stream()
        .filter(constant -> constant.value().isPresent())
        .forEach(
            constant ->
                scope.constant(
                    Syntax.of(constant.name()),
                    constant.type().orElseThrow(),
                    constant.name().text(),
                    Map.of()));
    if (owned.isEmpty()) {
      throw file.modules.get(0).name().fault("the model has no variable");
    }
    List<Variable> variables = started(owned.stream().map(this::variable).toList());
    file.labels.values().forEach(label -> scope.of(label, Type.BOOL, "a label", Map.of()));
    Map<String, Map<Integer, List<Command>>> byAction = commands();
    for (Token action : rewards.stream().flatMap(reward -> reward.action().stream()).toList()) {
      if (!action.text().isEmpty() && !byAction.containsKey(action.text())) {
        throw Spelling.unknown(
            "action", action, byAction.keySet().stream().filter(name -> !name.isEmpty()).toList());
      }
    }
    byAction.forEach(
        (action, byModule) -> {
          Expression q =
              Expression.join(
                  Operator.ADD, earned(rewards, Optional.of(action)), Expression.real(0));
          (action.isEmpty()
                  ? byModule.values().stream().flatMap(List::stream).toList()
                  : byModule.values().stream().reduce(Composition::synchronised).orElseThrow())
              .forEach(command -> add(command, q));
        });
    return new Rules(
        file.discrete(),
        variables,
        List.copyOf(moves),
        earned(rewards, Optional.empty()),
        Optional.empty());
  }

  Event event(Event.Text text) {
    return scope.event(text, file.labels, Optional.empty());
  }

  private Variable variable(Owned own) {
    PrismFile.Declaration declared = own.declaration();
    String name = Scope.renamed(declared.name(), own.renaming()).text();
    if (declared.type() == Type.BOOL) {
      return new Variable(
          name,
          Type.BOOL,
          0,
          1,
          declared
              .start()
              .map(
                  start ->
                      (int)
                          scope.constant(start, Type.BOOL, "the start of " + name, own.renaming()))
              .orElse(0));
    }
    boolean bounded = !declared.range().isEmpty();
    int low =
        bounded
            ? scope.whole(
                declared.range().get(0),
                "the lower bound of " + name,
                -Variable.FURTHEST,
                Variable.FURTHEST,
                own.renaming())
            : -Variable.FURTHEST;
    int high =
        bounded
            ? scope.whole(
                declared.range().get(1),
                "the upper bound of " + name,
                low,
                Variable.FURTHEST,
                own.renaming())
            : Variable.FURTHEST;
    return new Variable(
        name,
        Type.INT,
        low,
        high,
        declared
            .start()
            .map(start -> scope.whole(start, "the start of " + name, low, high, own.renaming()))
            .orElse(bounded ? low : 0));
  }

  /** An init block is taken if it gives each variable one value. */
  private List<Variable> started(List<Variable> variables) {
    if (file.initial.isEmpty()) {
      return variables;
    }
    Syntax block = file.initial.get(file.initial.size() - 1);
    Map<Integer, Double> values = new HashMap<>();
    if (file.initial.size() > 1
        || !fixes(scope.of(block, Type.BOOL, "an init block", Map.of()), values)
        || values.size() < variables.size()) {
      throw block
          .first()
          .fault(
              "several initial states are not supported; give each variable one value, as in x : [0..9] init 3");
    }
    return IntStream.range(0, variables.size())
        .mapToObj(
            i -> {
              Variable own = variables.get(i);
              double start = values.getOrDefault(i, Double.NaN);
              if (!(start >= own.low() && start <= own.high() && start == Math.rint(start))) {
                throw block.first().fault(own.name() + " cannot start at " + start);
              }
              return new Variable(own.name(), own.type(), own.low(), own.high(), (int) start);
            })
        .toList();
  }

  private static boolean fixes(Expression condition, Map<Integer, Double> values) {
    if (condition instanceof Expression.Read flag) {
      return values.put(flag.variable(), 1.0) == null;
    }
    if (!(condition instanceof Expression.Operation operation)) {
      return false;
    }
    List<Expression> operands = operation.operands();
    return switch (operation.operator()) {
      case AND -> fixes(operands.get(0), values) && fixes(operands.get(1), values);
      case NOT ->
          operands.get(0) instanceof Expression.Read flag
              && values.put(flag.variable(), 0.0) == null;
      case EQUAL ->
          operands.get(0) instanceof Expression.Read read
              && operands.get(1) instanceof Expression.Constant value
              && values.put(read.variable(), value.value()) == null;
      default -> false;
    };
  }

  /** By action, and then by module. */
  private Map<String, Map<Integer, List<Command>>> commands() {
    Map<String, Map<Integer, List<Command>>> byAction = new LinkedHashMap<>();
    long branches = 0;
    for (int module = 0; module < file.modules.size(); module++) {
      PrismFile.Instance instance = file.modules.get(module);
      for (PrismFile.Command command : body(instance).commands()) {
        branches += command.branches().size();
        requireFew(branches, command.bracket().position());
        byAction
            .computeIfAbsent(
                instance.renaming().getOrDefault(command.action(), command.action()),
                unused -> new LinkedHashMap<>())
            .computeIfAbsent(module, unused -> new ArrayList<>())
            .add(command(command, module, instance.renaming()));
      }
    }
    return byAction;
  }

  private Command command(PrismFile.Command written, int module, Map<String, String> renaming) {
    List<Branch> branches = new ArrayList<>();
    for (PrismFile.Branch branch : written.branches()) {
      Map<Integer, Move.Update> updates = new LinkedHashMap<>();
      for (PrismFile.Assignment assignment : branch.assignments()) {
        Token name = Scope.renamed(assignment.variable(), renaming);
        Expression.Read variable = scope.variable(name);
        int owner = owned.get(variable.variable()).module();
        if (owner == GLOBAL ? !written.action().isEmpty() : owner != module) {
          throw name.fault(
              owner == GLOBAL
                  ? "a command with an action cannot change the global variable " + name.shown()
                  : name.shown()
                      + " belongs to the module "
                      + file.modules.get(owner).name().shown()
                      + ", and no other may change it");
        }
        Move.Update update =
            new Move.Update(
                variable.variable(),
                scope.of(
                    assignment.value(),
                    variable.type(),
                    "the new value of " + name.text(),
                    renaming));
        if (updates.put(variable.variable(), update) != null) {
          throw name.fault(name.shown() + " is updated twice");
        }
      }
      branches.add(
          new Branch(
              branch
                  .rate()
                  .map(
                      rate ->
                          scope.of(
                              rate,
                              Type.DOUBLE,
                              file.discrete() ? "a probability" : "a rate",
                              renaming))
                  .orElse(Expression.real(1)),
              List.copyOf(updates.values())));
    }
    return new Command(
        written.bracket().position(),
        scope.of(written.guard(), Type.BOOL, "a guard", renaming),
        branches);
  }

  private static List<Command> synchronised(List<Command> some, List<Command> others) {
    ToLongFunction<List<Command>> branches =
        commands -> commands.stream().mapToLong(command -> command.branches().size()).sum();
    requireFew(branches.applyAsLong(some) * branches.applyAsLong(others), others.get(0).position());
    List<Command> joint = new ArrayList<>();
    for (Command one : some) {
      for (Command other : others) {
        joint.add(
            new Command(
                one.position(),
                Scope.limited(
                    Expression.of(Operator.AND, one.guard(), other.guard()), other.position()),
                one.branches().stream()
                    .flatMap(
                        left ->
                            other.branches().stream()
                                .map(
                                    right ->
                                        new Branch(
                                            Scope.limited(
                                                Expression.of(
                                                    Operator.MULTIPLY, left.rate(), right.rate()),
                                                other.position()),
                                            Stream.concat(
                                                    left.updates().stream(),
                                                    right.updates().stream())
                                                .toList())))
                    .toList()));
      }
    }
    return joint;
  }

  private static void requireFew(long count, Position position) {
    if (count > MOST_MOVES) {
      throw position.fault(
          "with every combination of synchronised commands, there are more than the limit of "
              + MOST_MOVES
              + " moves");
    }
  }

  private void add(Command command, Expression q) {
    for (Branch branch : command.branches()) {
      moves.add(
          new Move(
              command.guard(),
              branch.rate(),
              branch.updates(),
              Scope.limited(q, command.position()),
              choices,
              command.position()));
      requireFew(moves.size(), command.position());
      terms +=
          command.guard().size()
              + branch.rate().size()
              + q.size()
              + branch.updates().stream().mapToLong(update -> update.value().size()).sum();
      if (terms > MOST_TERMS) {
        throw command
            .position()
            .fault("the moves have more than the limit of " + MOST_TERMS + " terms in all");
      }
    }
    choices++;
  }

  /** The terms of the reward for the moves of an action, or with none for a state. */
  private List<Expression> earned(List<PrismFile.Reward> rewards, Optional<String> action) {
    return rewards.stream()
        .filter(reward -> reward.action().map(Token::text).equals(action))
        .map(
            reward ->
                Scope.limited(
                    Expression.of(
                        Operator.IF,
                        scope.of(reward.guard(), Type.BOOL, "the guard of a reward", Map.of()),
                        scope.of(reward.value(), Type.DOUBLE, "a reward", Map.of()),
                        Expression.real(0)),
                    reward.guard().first().position()))
        .toList();
  }
}
