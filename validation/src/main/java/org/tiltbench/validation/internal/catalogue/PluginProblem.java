package org.tiltbench.validation.internal.catalogue;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.NoExactAnswerException;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.SystemPlugin;
import org.tiltbench.validation.internal.tables.Chain;

/** A user's system in Java. */
final class PluginProblem extends ChainProblem {
  private final SystemPlugin plugin;
  private final Lazy<List<Transition>> transitions;

  PluginProblem(SystemPlugin plugin) {
    this.plugin = plugin;
    transitions = new Lazy<>(() -> List.copyOf(plugin.transitions()));
  }

  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public String summary() {
    return "The system " + plugin.getClass().getName() + ", from a plug-in.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(BIN, TIME);
  }

  @Override
  public Problem create(Choice choice) {
    Arguments given = new Arguments(choice, parameters());
    Optional<MarkovSystem> own = plugin.simulation();
    if (transitions.get().isEmpty()) {
      MarkovSystem system =
          own.orElseThrow(
              () -> new BadInputException(name() + " gives neither transitions nor a simulation"));
      if (given.isGiven("bin")) {
        throw new BadInputException("the simulation of " + name() + " sets its own bin");
      }
      return new Problem(
          choice,
          system,
          time(given, system, 1),
          null,
          scope(1, 0),
          () -> {
            throw new NoExactAnswerException(
                name() + " lists no transitions, so it has no exact answer");
          });
    }
    IntSummaryStatistics states =
        transitions.get().stream()
            .flatMapToInt(jump -> IntStream.of(jump.from(), jump.to()))
            .summaryStatistics();
    Require.within("the lowest state of " + name(), states.getMin(), 0, 0);
    Require.within("the highest state of " + name(), states.getMax(), 0, Chain.MOST_STATES - 1);
    Chain chain =
        new Chain(
            transitions.get(),
            IntStream.rangeClosed(0, states.getMax()).mapToDouble(plugin::dwell).boxed().toList(),
            plugin.discreteClock());
    chain
        .separation()
        .ifPresent(
            pair -> {
              throw new BadInputException(name() + ": " + pair.describe());
            });
    Problem problem = problem(choice, given, chain);
    if (own.isPresent()
        && (own.get().discreteClock() != chain.discrete()
            || own.get().bin() != problem.model().bin())) {
      throw new BadInputException(
          "the simulation of " + name() + " has another clock or bin than its transitions");
    }
    return own.map(problem::withModel).orElse(problem);
  }

  @Override
  public boolean solvable() {
    return !transitions.get().isEmpty();
  }
}
