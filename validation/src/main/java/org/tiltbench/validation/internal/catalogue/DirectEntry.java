package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.samplers.importance.Direct;
import org.tiltbench.samplers.markov.MarkovSystem;

/**
 * The sampler {@code direct}. It is checked on common events, and coarsely, since it is so noisy.
 */
final class DirectEntry extends RunsEntry {
  private static final double DEPTH = 4e-3;

  @Override
  public String name() {
    return "direct";
  }

  @Override
  public String summary() {
    return "Runs of the unchanged dynamics.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RUNS, DURATION);
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    return Driver.of(
        new Direct(sizes(new Arguments(sampler, parameters()))), (MarkovSystem) problem.model());
  }

  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Choice direct = Choice.parse(name());
    // An error bar is only as good as the fourth moment of the weights.
    Points points = Points.byMoment(problem, 4);
    return new Checklist(problem, profile)
        .limit(() -> points.limit(direct, 2, Design.COARSE_PSI_TOLERANCE))
        .hosted(
            () -> points.finiteTime(direct, 1, Design.COARSE_PSI_TOLERANCE),
            "coin",
            "ssep-3",
            "heat-2",
            "mrsos")
        .always(points.distribution(direct, DEPTH))
        .hosted(() -> points.tail(direct, DEPTH), "coin", "heat-1")
        .designs();
  }
}
