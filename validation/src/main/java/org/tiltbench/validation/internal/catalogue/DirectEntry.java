package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.samplers.Drawable;
import org.tiltbench.samplers.importance.Direct;
import org.tiltbench.samplers.importance.DirectDraws;
import org.tiltbench.samplers.importance.RunSizes;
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
    RunSizes sizes = sizes(new Arguments(sampler, parameters()));
    return problem.model() instanceof MarkovSystem system
        ? Driver.of(new Direct(sizes), system)
        : Driver.of(new DirectDraws(sizes), (Drawable) problem.model());
  }

  @Override
  public boolean runsOn(Problem problem) {
    return super.runsOn(problem) || problem.model() instanceof Drawable;
  }

  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Choice direct = Choice.parse(name());
    // An error bar is only as good as the fourth moment of the weights.
    Points points = Points.byMoment(problem, 4);
    return new Checklist(problem, profile)
        .limit(
            () ->
                points.limit(
                    direct,
                    2,
                    (problem.choice().name().equals("heat-2") ? 2 : 1)
                        * Design.COARSE_PSI_TOLERANCE))
        .hosted(
            () -> points.finiteTime(direct, 1, Design.COARSE_PSI_TOLERANCE),
            "coin",
            "ssep-3",
            "mrsos",
            "box-map")
        .except(() -> points.distribution(direct, DEPTH))
        .hosted(() -> points.tail(direct, DEPTH), "coin", "fermions")
        .designs();
  }
}
