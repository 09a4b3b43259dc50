package org.tiltbench.validation.internal.plans;

import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.samplers.SamplerEntry;

/** How one sampler is validated and benchmarked. */
public interface Plan {
  /** What builds the sampler. */
  SamplerEntry entry();

  default String name() {
    return entry().name();
  }

  /** Lists its checks on a problem, at the resolution of the quick profile. */
  void check(Problem problem, Checklist list);

  default List<Design> designs(Problem problem, Profile profile) {
    Checklist list = new Checklist(name(), problem, profile);
    if (problem.exact().costly()) {
      checkLongChain(problem, list);
    } else {
      check(problem, list);
    }
    return list.designs();
  }

  /**
   * Its checks where only ψ is known, and at few tilts. A sampler that cannot reach the limit of a
   * long chain has none.
   */
  default void checkLongChain(Problem problem, Checklist list) {}

  /**
   * Its checks of a long lattice. Unless ψ is known there, they are of the mean current under each
   * variant's kernel, by a tilt too weak to see more.
   */
  default List<Design> designsAtLength(Problem problem, Profile profile) {
    if (problem.offers(Limit.class)) {
      return profile != Profile.QUICK
              || QuickTable.keeps(name(), "long-chain", problem.choice().name())
          ? designs(problem, profile)
          : List.of();
    }
    Question weak = new Question.FiniteTimePsi(List.of(Design.WEAK_TILT), problem.time());
    return variants(problem).stream()
        .filter(
            variant ->
                profile != Profile.QUICK
                    || QuickTable.keeps(
                        name(),
                        String.join(
                            "/",
                            Stream.concat(variant.changes().values().stream(), Stream.of("long"))
                                .toList()),
                        problem.choice().name()))
        .map(variant -> new Design(entry().small(variant), weak, toleranceAtLength()))
        .toList();
  }

  default double toleranceAtLength() {
    return Design.PSI_TOLERANCE;
  }

  default boolean runsOn(Problem problem) {
    return entry().runsOn(problem.model());
  }

  default Driver driver(Problem problem, Choice sampler) {
    return entry().driver(problem, sampler);
  }

  /** Whether the bins of one distribution err together, as they do when MBAR joins them. */
  default boolean joinsBins() {
    return true;
  }

  /**
   * Whether its expectation for a diffusion is that of the integrator. Otherwise only the size of
   * its error is known.
   */
  default boolean hasStepError() {
    return true;
  }

  /** The settings under which it is benchmarked. */
  default List<Choice> variants(Problem problem) {
    return List.of(entry().choice());
  }

  /** Its known systematic error at one point of a design, given this much work. */
  default Allowance allowance(Problem problem, Design design, double at, double work) {
    return Allowance.ofSecondHalf(problem, design, at);
  }

  /** The least work at which one replica shows how its error falls with more. */
  default double leastWork(Problem problem, Design design) {
    return 2e5;
  }

  /** The least work at which a replica learns the bias that it runs, or zero if it learns none. */
  default double workToLearn(Problem problem, Design design) {
    return 0;
  }

  /** What is validated along with it, and is no sampler itself. */
  default List<Plan> controls() {
    return List.of();
  }

  default Stream<Plan> withControls() {
    return Stream.concat(Stream.of(this), controls().stream());
  }

  /**
   * Whether its replicas all have the same variance. Those that each learn something first do not.
   */
  default boolean replicasAlike() {
    return true;
  }
}
