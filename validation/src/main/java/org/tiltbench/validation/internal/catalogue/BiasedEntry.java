package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tiltbench.samplers.importance.Biased;
import org.tiltbench.samplers.markov.MarkovSystem;

/** The sampler {@code biased}. */
final class BiasedEntry extends RunsEntry {
  /**
   * The paper's fixed biases suit only the systems that they were made for, and are noisy there.
   */
  private static final Map<String, Double> PAPER_DEPTHS = Map.of("ssep-1", 1e-5, "ssep-3", 4e-3);

  /** A constant force is the only bias here, and its weights are about as noisy as none at all. */
  private static final Set<String> UNGUIDED = Set.of("brownian-ring");

  /** Where the ends of a path add much noise to its weight, and ψ is small beside that noise. */
  private static final Map<String, Double> LIMIT_TOLERANCES =
      Map.of("heat-1", 0.04, "heat-2", 0.05);

  @Override
  public String name() {
    return "biased";
  }

  @Override
  public String summary() {
    return "Runs of changed dynamics, reweighted by the path likelihood ratio.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("biases", "auto", "chosen by pilot runs (auto) or Kundu et al.'s (paper)"),
        RUNS,
        DURATION);
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    Arguments given = new Arguments(sampler, parameters());
    Biased biased = new Biased(given.constant("biases", Biased.Biases.class), sizes(given));
    return Driver.of(biased, (MarkovSystem) problem.model());
  }

  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Choice biased = Choice.parse(name());
    Points points = Points.byMoment(problem, 2);
    double depth = problem.scope().depth();
    double ease = UNGUIDED.contains(problem.choice().name()) ? 0.25 : 1;
    Checklist list =
        new Checklist(problem, profile)
            .limit(
                () ->
                    points.limit(
                        biased,
                        8 * ease,
                        LIMIT_TOLERANCES.getOrDefault(
                            problem.choice().name(), Design.PSI_TOLERANCE)))
            .except(
                () -> points.finiteTime(biased, 15 * ease, Design.PSI_TOLERANCE),
                "brownian-ring",
                "heat-2")
            .except(
                () -> points.distribution(biased, depth),
                "ssep-3",
                "sep-boundary",
                "tasep-ring",
                "brownian-ring")
            .hosted(() -> points.tail(biased, depth), "coin", "ssep-1", "heat-2");
    Double paperDepth = PAPER_DEPTHS.get(problem.choice().label());
    if (paperDepth != null) {
      list.hosted(() -> points.distribution(biased.with("biases", "paper"), paperDepth), "ssep-1");
    }
    return list.designs();
  }
}
