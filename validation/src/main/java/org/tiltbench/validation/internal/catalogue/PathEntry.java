package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.paths.PathSampling;
import org.tiltbench.samplers.paths.PathSettings;

/** The sampler {@code tps}. */
final class PathEntry implements SamplerEntry {
  /** λ²·Var Q at the hardest check, to which τ_c is proportional. */
  private static final double DIFFICULTY = 4;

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
    return problem.model() instanceof MarkovSystem;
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

  /** The windows of one replica use all cores, and a long chain is worth more than many short. */
  @Override
  public int replicas(Question question) {
    return 1;
  }

  @Override
  public boolean joinsBins() {
    return true;
  }

  @Override
  public List<Choice> variants() {
    return List.of(Choice.parse(name()));
  }

  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Choice tps = Choice.parse(name());
    Points points = Points.byMoment(problem, 2);
    return new Checklist(problem, profile)
        .always(points.finiteTime(tps, DIFFICULTY, Design.COARSE_PSI_TOLERANCE))
        .limit(
            () -> points.limit(tps, DIFFICULTY, 2 * Design.COARSE_PSI_TOLERANCE),
            "coin",
            "sep-bulk")
        .hosted(() -> WindowParameters.distribution(points, tps), "mrsos")
        .hosted(() -> WindowParameters.tail(points, tps), "coin")
        .hosted(() -> WindowParameters.rateFunction(points, tps), "coin")
        .designs();
  }

  @Override
  public Allowance allowance(Problem problem, Design design, double at, double work) {
    return Allowance.ofSecondHalf(problem, design, at);
  }
}
