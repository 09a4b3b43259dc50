package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.ExactSolution;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.noise.NoiseProgram;

/**
 * A program of uniform numbers, whose time is one of its parameters.
 *
 * @param small the changes under which every profile validates it
 */
record ProgramProblem(
    String name,
    String summary,
    List<Parameter> parameters,
    String timeParameter,
    String small,
    Problem.Scope scope,
    BiFunction<Arguments, Integer, Solved> maker)
    implements ProblemEntry {
  /** A program, and what makes its exact solution. */
  record Solved(NoiseProgram program, Supplier<ExactSolution> solver) {}

  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    return List.of(choice.changes().isEmpty() ? choice.withDefaults(small) : choice);
  }

  @Override
  public Optional<Choice> fullSize(Choice choice) {
    return Optional.of(choice);
  }

  @Override
  public Problem create(Choice choice) {
    Arguments given = new Arguments(choice, parameters);
    int time = given.count(timeParameter);
    Require.within(timeParameter, time, 1, Require.MOST_BINS - 1);
    Solved solved = maker.apply(given, time);
    return new Problem(
        choice,
        solved.program(),
        time,
        Problem.supportOf(solved.program(), time),
        scope,
        new Lazy<>(solved.solver()));
  }
}
