package org.tiltbench.validation.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tiltbench.samplers.BadInputException;

/**
 * Some problems and some samplers: the pairs among them that fit.
 *
 * @param settings changes to the samplers, for the benchmarks
 */
public record Selection(
    List<Problem> problems, List<SamplerEntry> samplers, List<String> settings) {
  /** A problem and a sampler that runs on it. */
  public record Pair(Problem problem, SamplerEntry sampler) {}

  public static Selection all() {
    return of(List.of(), List.of(), List.of());
  }

  /** No names means all. The changes apply to each of the problems. */
  public static Selection of(List<String> problems, List<String> changes, List<String> samplers) {
    if (problems.isEmpty() && !changes.isEmpty()) {
      throw new BadInputException("-p needs --problem");
    }
    Stream<String> names =
        problems.isEmpty()
            ? Catalogue.problems().stream().map(Entry::name)
            : problems.stream().distinct();
    return new Selection(
        names.map(name -> Catalogue.problem(Choice.of(name, changes))).toList(),
        samplers.isEmpty()
            ? Catalogue.samplers()
            : samplers.stream().distinct().map(Catalogue::samplerEntry).toList(),
        List.of());
  }

  /** With each problem replaced by what is validated for it. */
  public Selection forValidation(Profile profile) {
    return replacing((entry, choice) -> entry.validated(choice, profile));
  }

  /**
   * Those problems at their papers' sizes that {@link #forValidation} has only at a smaller one.
   */
  public Selection atFullSize() {
    return replacing(
        (entry, choice) ->
            entry
                .fullSize(choice)
                .filter(full -> !entry.validated(choice, Profile.PAPER).contains(full))
                .stream()
                .toList());
  }

  /** With each problem replaced by what is benchmarked for it. */
  public Selection forBenchmarks() {
    return replacing((entry, choice) -> List.of(entry.benchmarked(choice)));
  }

  private Selection replacing(BiFunction<ProblemEntry, Choice, List<Choice>> standIns) {
    List<Choice> solvable =
        problems.stream()
            .map(Problem::choice)
            .filter(choice -> Catalogue.problemEntry(choice.name()).solvable())
            .toList();
    if (solvable.isEmpty()) {
      throw new BadInputException(
          problems.get(0).choice().name() + " has no exact answer, so it can only be sampled");
    }
    return new Selection(
        solvable.stream()
            .flatMap(
                choice -> standIns.apply(Catalogue.problemEntry(choice.name()), choice).stream())
            .map(Catalogue::problem)
            .toList(),
        samplers,
        settings);
  }

  public Selection withSettings(List<String> changes) {
    return new Selection(problems, samplers, changes);
  }

  /** The settings under which a pair is benchmarked. */
  public List<Choice> variants(Pair pair) {
    Choice chosen = Choice.of(pair.sampler().name(), settings);
    return pair.sampler().variants(pair.problem()).stream().map(chosen::over).distinct().toList();
  }

  public boolean anyPair() {
    return problems.stream()
        .anyMatch(problem -> samplers.stream().anyMatch(sampler -> sampler.runsOn(problem)));
  }

  public List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (Problem problem : problems) {
      samplers.stream()
          .filter(s -> s.runsOn(problem))
          .forEach(s -> pairs.add(new Pair(problem, s)));
    }
    if (pairs.isEmpty()) {
      throw new BadInputException("none of these samplers runs on any of these problems");
    }
    return pairs;
  }
}
