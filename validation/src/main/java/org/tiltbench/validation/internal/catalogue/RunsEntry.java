package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.OptionalLong;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.importance.RunSizes;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;

/** What the two samplers that make independent runs have in common. */
abstract class RunsEntry implements SamplerEntry {
  static final Parameter RUNS =
      new Parameter("runs", Parameter.AUTO, "paths to simulate, rounded up to 32 equal batches");
  static final Parameter DURATION =
      new Parameter("duration", Parameter.AUTO, "the length of a path for the long-time limit");

  static RunSizes sizes(Arguments given) {
    OptionalLong runs =
        given.isGiven("runs") ? OptionalLong.of(given.whole("runs")) : OptionalLong.empty();
    return new RunSizes(runs, given.optionalNumber("duration"));
  }

  /** A design for the limit, with paths as long as keeps a symmetric pair of tilts in reach. */
  static Design limit(
      Problem problem, Points points, Choice sampler, double difficulty, double tolerance) {
    MarkovSystem system = (MarkovSystem) problem.model();

    double longest = points.timeForSymmetry(difficulty, 12 * system.relaxationTime());
    double duration = 2 * Clocks.nearest(system, Points.rounded(longest / 2));
    return new Design(
        sampler.with("duration", Require.plain(duration)),
        new Question.Psi(points.mirroredTilts(difficulty, duration)),
        tolerance);
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.model() instanceof MarkovSystem;
  }

  /** One replica already holds independent batches, which use all cores. */
  @Override
  public int replicas() {
    return 1;
  }

  @Override
  public List<Choice> variants() {
    return List.of(Choice.parse(name()));
  }

  @Override
  public Allowance allowance(Problem problem, Design design, double at, double work) {
    if (!(design.question() instanceof Question.Psi)) {
      return Allowance.NONE;
    }
    double duration = new Arguments(design.sampler(), parameters()).number("duration");
    return new Allowance(Allowance.ofWindow(problem.exact(), at, duration / 2, duration), 0);
  }
}
