package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Entry;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.plans.Plan;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.questions.PsiQuery;

/**
 * Some problems and some samplers: the pairs among them that fit.
 *
 * @param settings changes to the samplers, for the benchmarks
 */
public record Selection(List<Problem> problems, List<Plan> samplers, List<String> settings) {
  /** A problem and a sampler that runs on it. */
  public record Pair(Problem problem, Plan sampler) {}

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
            ? Catalogue.plans()
            : samplers.stream().distinct().map(Catalogue::plan).toList(),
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

  /** The long lattices that stand for those problems that are left at their defaults. */
  public Selection atLength(Profile profile) {
    return new Selection(
        problems.stream()
            .map(Problem::choice)
            .filter(choice -> choice.changes().isEmpty())
            .flatMap(choice -> Catalogue.problemEntry(choice.name()).atLength(profile).stream())
            .toList(),
        samplers,
        settings);
  }

  /** With each problem replaced by what is benchmarked for it. */
  public Selection forBenchmarks() {
    return replacing((entry, choice) -> List.of(entry.benchmarked(choice)));
  }

  private Selection replacing(BiFunction<ProblemEntry, Choice, List<Choice>> standIns) {
    List<Choice> solvable =
        problems.stream()
            .filter(problem -> !problem.is(Trait.Mark.UNSOLVED))
            .map(Problem::choice)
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

  /** If this is the whole catalogue, without the problems that run only on request. */
  public Selection usual() {
    return problems.size() < Catalogue.problems().size()
        ? this
        : withProblems(
            problems.stream().filter(problem -> !problem.is(Trait.Mark.ON_REQUEST)).toList());
  }

  public Selection withProblems(List<Problem> others) {
    return new Selection(others, samplers, settings);
  }

  public Selection withSettings(List<String> changes) {
    return new Selection(problems, samplers, changes);
  }

  /**
   * The settings under which a pair is benchmarked: none, if the problem states probabilities
   * alone.
   */
  public List<Choice> variants(Pair pair) {
    if (!pair.problem().offers(PsiQuery.usual(pair.problem(), 0).needs())) {
      return List.of();
    }
    return variants(pair.sampler(), pair.problem());
  }

  /** The same, whatever is asked. */
  public List<Choice> variants(Plan sampler, Problem problem) {
    return sampler.variants(problem).stream()
        .map(Choice.of(sampler.name(), settings)::over)
        .distinct()
        .toList();
  }

  /** Perhaps none. */
  public List<Pair> fittingPairs() {
    return problems.stream()
        .flatMap(
            problem ->
                samplers.stream()
                    .filter(plan -> plan.runsOn(problem))
                    .map(plan -> new Pair(problem, plan)))
        .toList();
  }

  /** At least one. */
  public List<Pair> pairs() {
    List<Pair> pairs = fittingPairs();
    if (pairs.isEmpty()) {
      throw new BadInputException("none of these samplers runs on any of these problems");
    }
    return pairs;
  }
}
