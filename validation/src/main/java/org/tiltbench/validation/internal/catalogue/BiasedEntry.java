package org.tiltbench.validation.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tiltbench.samplers.importance.Biased;
import org.tiltbench.samplers.markov.MarkovSystem;

/** The sampler {@code biased}. */
final class BiasedEntry extends RunsEntry {
  /**
   * The paper's fixed biases suit only the systems that they were made for, and are noisy there.
   */
  private static final Map<String, Double> PAPER_DEPTHS = Map.of("ssep-1", 1e-5, "ssep-3", 4e-3);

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
    List<Design> designs = new ArrayList<>();
    if (problem.hasLimit()) {
      designs.add(points.limit(biased, 8, Design.PSI_TOLERANCE));
    }
    designs.add(points.finiteTime(biased, 15, Design.PSI_TOLERANCE));
    designs.add(new Design(biased, points.distribution(depth), Design.LOG_P_TOLERANCE));
    designs.add(new Design(biased, points.tail(depth), Design.LOG_P_TOLERANCE));
    Double paperDepth = PAPER_DEPTHS.get(problem.choice().label());
    if (paperDepth != null) {
      designs.add(
          new Design(
              biased.with("biases", "paper"),
              points.distribution(paperDepth),
              Design.LOG_P_TOLERANCE));
    }
    return designs;
  }
}
