package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Set;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.paths.PathSampling;
import org.tiltbench.samplers.paths.PathSettings;

/** The sampler {@code tps}. */
final class PathEntry extends ChainEntry {
  /** λ²·Var Q at the hardest check, to which τ_c is proportional. */
  private static final double DIFFICULTY = 4;

  /** Long paths with a small mean current, whose ψ_T is small beside its noise. */
  private static final Set<String> NOISY = Set.of("ssep-1", "brownian-ring", "heat-2");

  @Override
  public String name() {
    return "tps";
  }

  @Override
  public String summary() {
    return "A Markov chain over whole paths, in windows joined by MBAR.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        WindowParameters.BIAS,
        WindowParameters.SPRING,
        WindowParameters.SPACING,
        RunsEntry.DURATION,
        new Parameter(
            "interval", Parameter.AUTO, "the time between the points where a path may be cut"),
        new Parameter("tuned", "true", "size the moves for 30% acceptance during burn-in"),
        new Parameter("correlated", "true", "nudge a diffusion's noise instead of redrawing it"));
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.model() instanceof MarkovSystem system && system.steerable();
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    Arguments given = new Arguments(sampler, parameters());
    PathSettings settings =
        new PathSettings(
            WindowParameters.read(given),
            given.optionalNumber("duration"),
            given.optionalNumber("interval"),
            given.flag("tuned"),
            given.flag("correlated"));
    return Driver.of(new PathSampling(settings), (MarkovSystem) problem.model());
  }

  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Choice tps = Choice.parse(name());
    Points points = Points.byMoment(problem, 2);
    return new Checklist(problem, profile)
        .always(
            points.finiteTime(
                tps,
                DIFFICULTY,
                (NOISY.contains(problem.choice().name()) ? 2 : 1) * Design.COARSE_PSI_TOLERANCE))
        .limit(
            () -> points.limit(tps, DIFFICULTY, 2 * Design.COARSE_PSI_TOLERANCE),
            "coin",
            "sep-bulk")
        .hosted(() -> WindowParameters.distribution(points, tps), "bernoulli")
        .hosted(() -> WindowParameters.tail(points, tps), "coin")
        .hosted(() -> WindowParameters.rateFunction(points, tps), "coin")
        .designs();
  }
}
