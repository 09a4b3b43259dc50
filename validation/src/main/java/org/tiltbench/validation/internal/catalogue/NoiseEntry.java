package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.OptionalDouble;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.noise.NoiseProgram;

/** What the two chains over a program's uniform numbers have in common. */
abstract class NoiseEntry extends ChainEntry {
  static final Parameter DURATION =
      new Parameter(
          "duration",
          Parameter.AUTO,
          "the program's time for the long-time limit; auto is the observation time");

  /** The coin's own depth is its whole support, which is for a sampler that has no noise. */
  private static final double DEEPEST = 1e-5;

  abstract Sampler<NoiseProgram> sampler(Arguments given, OptionalDouble duration);

  @Override
  public double appetite(Problem problem) {
    return 0.6;
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.model() instanceof NoiseProgram;
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    Arguments given = new Arguments(sampler, parameters());
    OptionalDouble chosen = given.optionalNumber("duration");

    Sampler<NoiseProgram> limit = sampler(given, OptionalDouble.of(chosen.orElse(problem.time())));
    Sampler<NoiseProgram> finite = sampler(given, chosen);
    return (question, run) ->
        (question instanceof Question.Psi ? limit : finite)
            .estimate((NoiseProgram) problem.model(), question, run);
  }

  /** On the coin, which is bernoulli at other defaults, the quick profile checks ψ_T alone. */
  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Choice chain = Choice.parse(name());
    Points points = Points.byMoment(problem, 2);
    double depth = Math.max(DEEPEST, problem.scope().depth());
    return new Checklist(problem, profile)
        .hosted(() -> points.finiteTime(chain, 4, Design.COARSE_PSI_TOLERANCE), "coin")
        .limit(() -> points.limit(chain, 4, 2 * Design.COARSE_PSI_TOLERANCE), "bernoulli")
        .except(() -> points.distribution(chain, depth), "coin")
        .hosted(() -> points.tail(chain, depth))
        .hosted(() -> WindowParameters.rateFunction(points, chain))
        .designs();
  }
}
