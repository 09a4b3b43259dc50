package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.tables.RateFiles;

/**
 * The one list of problems and samplers. Every pair that fits is run, validated and benchmarked.
 */
public final class Catalogue {
  static final List<ProblemEntry> PROBLEMS =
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

  static final List<SamplerEntry> SAMPLERS =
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

  /** With the plug-ins. */
  public static List<ProblemEntry> problems() {
    return Stream.concat(PROBLEMS.stream(), Plugins.current().problems().stream()).toList();
  }

  /** With the plug-ins. */
  public static List<SamplerEntry> samplers() {
    return Stream.concat(SAMPLERS.stream(), Plugins.current().samplers().stream()).toList();
  }

  /** By its name, or by the path of a rate table. */
  public static ProblemEntry problemEntry(String name) {
    return namesTable(name)
        ? new TableProblem(name)
        : Typed.choose("problem", name, problems(), Entry::name);
  }

  /** A name in the catalogue comes before a file of that name. */
  public static boolean namesTable(String name) {
    return Stream.concat(problems().stream(), samplers().stream())
            .noneMatch(entry -> entry.name().equals(name))
        && (RateFiles.holds(name) || TableProblem.mayBe(name));
  }

  public static SamplerEntry samplerEntry(String name) {
    return Typed.choose("sampler", name, samplers(), Entry::name);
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
