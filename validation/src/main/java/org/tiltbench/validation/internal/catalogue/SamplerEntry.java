package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.samplers.Question;

/** A named sampler, with what validation and the benchmarks need to know of it. */
public interface SamplerEntry extends Entry {
  boolean runsOn(Problem problem);

  Driver driver(Problem problem, Choice sampler);

  /** The replicas that {@code sample} runs unless told otherwise. */
  int replicas(Question question);

  /** The factor on the work that {@code sample} gives it by default. */
  default double appetite(Problem problem) {
    return 1;
  }

  /** Whether the bins of one distribution err together, as they do when MBAR joins them. */
  boolean joinsBins();

  /** The settings under which it is benchmarked. */
  default List<Choice> variants(Problem problem) {
    return List.of(Choice.parse(name()));
  }

  /** Its checks on a problem, at the resolution of the quick profile. */
  List<Design> designs(Problem problem, Profile profile);

  /** Its known systematic error at one point of a design, given this much work. */
  default Allowance allowance(Problem problem, Design design, double at, double work) {
    return Allowance.ofSecondHalf(problem, design, at);
  }

  /** The least work at which one replica shows how its error falls with more. */
  default double leastWork() {
    return 2e5;
  }

  /** What is validated along with it, and is no sampler itself. */
  default List<SamplerEntry> controls() {
    return List.of();
  }

  /**
   * Whether its replicas all have the same variance. Those that each learn something first do not.
   */
  default boolean replicasAlike() {
    return true;
  }

  /** Whether the estimate at one λ is the same whatever the rest of its list. */
  default boolean separatesTilts(Choice sampler) {
    return false;
  }
}
