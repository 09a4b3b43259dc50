package org.tiltbench.validation.internal.plugins;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.ExactSolution.FiniteTimes;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.samplers.table.internal.Irreducible;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.problems.tables.TableProblems;
import org.tiltbench.validation.internal.problems.tables.TransitionTable;
import org.tiltbench.validation.plugin.Definition;

/** What a plug-in has said of one problem. */
final class Draft implements Definition {
  private final String name;
  private @Nullable Model simulation;
  private @Nullable TransitionTable chain;
  private @Nullable DoubleFunction<Map<Long, Double>> law;
  private Problem.@Nullable Scope scope;
  private final Map<Class<?>, ExactSolution> parts = new HashMap<>();
  private OptionalDouble affinity = OptionalDouble.empty();
  private OptionalDouble time = OptionalDouble.empty();
  private double error;

  Draft(String name) {
    this.name = name;
  }

  @Override
  public Definition simulation(Model model) {
    simulation = model;
    return this;
  }

  @Override
  public Definition chain(
      List<Transition> transitions, IntToDoubleFunction dwell, boolean discreteClock) {
    IntSummaryStatistics states =
        transitions.stream()
            .flatMapToInt(jump -> IntStream.of(jump.from(), jump.to()))
            .summaryStatistics();
    Require.within(
        "the number of transitions of " + name, transitions.size(), 1, Integer.MAX_VALUE);
    Require.within("the lowest state of " + name, states.getMin(), 0, 0);
    Require.within(
        "the highest state of " + name, states.getMax(), 0, TransitionTable.MOST_STATES - 1);
    chain =
        new TransitionTable(
            Irreducible.require(transitions, states.getMax() + 1, name + ": "),
            IntStream.rangeClosed(0, states.getMax()).mapToDouble(dwell).boxed().toList(),
            discreteClock);
    return this;
  }

  @Override
  public Definition psi(DoubleUnaryOperator psi) {
    parts.put(Limit.class, (Limit) lambda -> stated(psi.applyAsDouble(lambda)));
    return this;
  }

  @Override
  public Definition finiteTimePsi(DoubleBinaryOperator psi) {
    parts.put(FiniteTimes.class, (FiniteTimes) (lambda, t) -> stated(psi.applyAsDouble(lambda, t)));
    return this;
  }

  @Override
  public Definition logProbabilities(DoubleFunction<Map<Long, Double>> ofTime) {
    law = ofTime;
    return this;
  }

  @Override
  public Definition affinity(double value) {
    Require.within("the affinity of " + name, value, -1e100, 1e100);
    affinity = OptionalDouble.of(value);
    return this;
  }

  @Override
  public Definition error(double value) {
    Require.within("the error of " + name, value, 0, 1);
    error = value;
    return this;
  }

  @Override
  public Definition time(double value) {
    time = OptionalDouble.of(value);
    return this;
  }

  @Override
  public Definition tilts(List<Double> lambdas) {
    scope =
        new Problem.Scope(
            Require.tilts(lambdas).stream().distinct().sorted().toList(), TableProblems.DEPTH);
    if (scope.lowest() >= 0 || scope.highest() <= 0) {
      throw new BadInputException("the tilts of " + name + " must have both signs");
    }
    return this;
  }

  private Bounded stated(double value) {
    if (Double.isNaN(value)) {
      throw new NoExactAnswerException(name + " states an exact answer that is not a number");
    }
    return new Bounded(value, error + (Double.isFinite(value) ? 4 * Math.ulp(value) : 0));
  }

  Problem problem(Choice choice, Arguments given) {
    Problem base =
        chain == null ? unlisted(choice, given) : TableProblems.problem(choice, given, chain, time);
    Model model = Objects.requireNonNullElse(simulation, base.model());
    if (model.discreteClock() != base.model().discreteClock()
        || model.bin() != base.model().bin()) {
      throw new BadInputException(
          "the simulation of " + name + " has another clock or bin than its transitions");
    }
    if (law != null) {
      parts.put(Probabilities.class, new StatedLaw(law, model, this::stated));
    }
    Problem problem =
        new Problem(
            choice,
            model,
            base.time(),
            base.support(),
            Objects.requireNonNullElse(scope, base.scope()),
            () -> new StatedSolution(parts, affinity, base.exact()));
    return problem.with(
        chain == null && parts.isEmpty() ? Trait.Mark.UNSOLVED : Trait.Mark.PARTLY_SOLVED);
  }

  private Problem unlisted(Choice choice, Arguments given) {
    if (simulation == null) {
      throw new BadInputException(name + " gives neither transitions nor a simulation");
    }
    if (given.isGiven("bin")) {
      throw new BadInputException("the simulation of " + name + " sets its own bin");
    }
    double observed =
        ProblemEntry.timeOf(given, "time", simulation, time.orElse(TableProblems.usualTime(1)));
    return new Problem(
        choice,
        simulation,
        observed,
        null,
        TableProblems.scope(1, affinity.orElse(0)),
        () ->
            new ExactSolution() {
              @Override
              public String lack(Class<? extends ExactSolution> part) {
                return name + " lists no transitions, and states no exact answer to this question";
              }
            });
  }
}
