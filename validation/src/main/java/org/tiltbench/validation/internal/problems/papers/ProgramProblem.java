package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.noise.NoiseProgram;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.plugin.Parameter;

/** A program of uniform numbers, whose time is its first parameter. */
final class ProgramProblem extends ProblemEntry {
  /** A program, and what makes its exact solution. */
  record Solved(NoiseProgram program, Supplier<ExactSolution> solver) {}

  private final String small;
  private final Problem.Scope scope;
  private final BiFunction<Arguments, Integer, Solved> maker;

  /** Every profile validates it with the changes {@code small}. */
  ProgramProblem(
      String name,
      String summary,
      List<Parameter> parameters,
      String small,
      Problem.Scope scope,
      BiFunction<Arguments, Integer, Solved> maker) {
    super(name, summary, parameters.toArray(Parameter[]::new));
    this.small = small;
    this.scope = scope;
    this.maker = maker;
  }

  @Override
  public String timeParameter() {
    return parameters().get(0).name();
  }

  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    return List.of(choice.changes().isEmpty() ? choice.withDefaults(small) : choice);
  }

  @Override
  public Optional<Choice> fullSize(Choice choice) {
    return Optional.of(choice);
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    int time = given.count(timeParameter());
    Require.within(timeParameter(), time, 1, Require.MOST_BINS - 1);
    Solved solved = maker.apply(given, time);
    return new Problem(
        choice,
        solved.program(),
        time,
        Problem.supportOf(solved.program(), time),
        scope,
        solved.solver());
  }
}
