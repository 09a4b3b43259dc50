package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.GuidedCloning;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;

/** The sampler {@code guided-cloning}. */
final class GuidedEntry implements SamplerEntry {
  static final String NAME = "guided-cloning";

  /** A guide makes a far finer check affordable than plain cloning's. */
  private static final double LIMIT_TOLERANCE = 0.005;

  /** The ends of a path are unguided: this is their share of λ²·Var Q at the hardest check. */
  private static final double END_DIFFICULTY = 8;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Cloning under an approximation of the Doob transform, learned from its own walkers.";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(
            Stream.of(
                new Parameter(
                    "features",
                    Parameter.AUTO,
                    "the most terms in ln h; auto is what the work can fit, up to 300")),
            CloningParameters.POPULATION.stream())
        .toList();
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.model() instanceof Guidable;
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    Arguments given = new Arguments(sampler, parameters());
    OptionalInt features =
        given.isGiven("features") ? OptionalInt.of(given.count("features")) : OptionalInt.empty();
    return Driver.of(
        new GuidedCloning(CloningParameters.read(given, problem), features),
        (Guidable) problem.model());
  }

  /** Each replica would learn the guide again. */
  @Override
  public int replicas(Question question) {
    return 1;
  }

  /** A hop costs more on a larger system, which also relaxes more slowly. */
  @Override
  public double appetite(Problem problem) {
    return Math.max(1, Math.min(10, Math.pow(((Guidable) problem.model()).size() / 10.0, 2)));
  }

  @Override
  public boolean joinsBins() {
    return false;
  }

  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Choice guided = Choice.parse(NAME);
    Guidable system = (Guidable) problem.model();
    String duration =
        Require.plain(Clocks.nearest(system, Digits.two(20 * system.relaxationTime())));
    List<Double> tilts = new Points(problem, lambda -> 0).mirroredTilts(1, 1);
    return new Checklist(problem, profile)
        .always(
            new Design(guided.with("duration", duration), new Question.Psi(tilts), LIMIT_TOLERANCE))
        .hosted(
            () ->
                Points.byMoment(problem, 4)
                    .finiteTime(guided, END_DIFFICULTY, Design.PSI_TOLERANCE))
        .designs();
  }

  /** It corrects for its population, and starts from the one that it learned on. */
  @Override
  public Allowance allowance(Problem problem, Design design, double at, double work) {
    return Allowance.NONE;
  }

  /** With less it learns little, and its error says nothing of what it can do. */
  @Override
  public double leastWork() {
    return 1e6;
  }

  @Override
  public List<SamplerEntry> controls() {
    return List.of(new DoobEntry());
  }

  @Override
  public boolean replicasAlike() {
    return false;
  }
}
