package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.samplers.BadInputException;

/**
 * The one list of problems and samplers. Every pair that fits is run, validated and benchmarked.
 */
public final class Catalogue {
  public static final List<ProblemEntry> PROBLEMS =
      List.of(
          new CoinProblem(),
          ExclusionProblem.SSEP_1,
          ExclusionProblem.SSEP_3,
          ExclusionProblem.SEP_BOUNDARY,
          ExclusionProblem.SEP_BULK,
          new RingProblem(),
          new BrownianProblem(),
          HeatProblem.HEAT_1,
          HeatProblem.HEAT_2,
          new MrsosProblem(),
          Programs.BERNOULLI,
          Programs.RUNS,
          Programs.RANDOM_WALK,
          Programs.FERMIONS,
          Programs.TRAFFIC,
          Programs.EPIDEMIC,
          Programs.ISING_WORK,
          new BoxMapProblem(),
          new TriangularProblem(),
          new DrivenProblem());

  public static final List<SamplerEntry> SAMPLERS =
      List.of(
          new DirectEntry(),
          new BiasedEntry(),
          new CloningEntry(),
          new GuidedEntry(),
          new PathEntry(),
          new NoiseMcmcEntry(),
          new WangLandauEntry(),
          new ChaosEntry());

  private Catalogue() {}

  public static ProblemEntry problemEntry(String name) {
    return Typed.choose("problem", name, PROBLEMS, Entry::name);
  }

  public static SamplerEntry samplerEntry(String name) {
    return Typed.choose("sampler", name, SAMPLERS, Entry::name);
  }

  public static Problem problem(Choice choice) {
    return problemEntry(choice.name()).create(choice);
  }

  public static Driver driver(Problem problem, Choice sampler) {
    SamplerEntry entry = samplerEntry(sampler.name());
    if (!entry.runsOn(problem)) {
      throw new BadInputException(entry.name() + " does not run on " + problem.choice().name());
    }
    return entry.driver(problem, sampler);
  }
}
