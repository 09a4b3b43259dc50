package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import org.tiltbench.samplers.chaos.ChaosSampling;
import org.tiltbench.samplers.chaos.ChaosSettings;
import org.tiltbench.samplers.chaos.ChaoticSystem;

/** The sampler {@code chaos-mh}. */
public final class ChaosEntry extends ChainEntry {
  /** Beyond this time a chain decorrelates too slowly for the quick profile. */
  private static final double LONGEST_QUICK_TIME = 10;

  /** Local moves alone renew an orbit only when it is this short. */
  private static final double LOCAL_TIME = 4;

  private static final double TOLERANCE = 0.04;

  @Override
  public String name() {
    return "chaos-mh";
  }

  @Override
  public String summary() {
    return "Metropolis-Hastings over the initial conditions of a chaotic system.";
  }

  @Override
  public List<Parameter> parameters() {
    ChaosSettings.Shape paper = ChaosSettings.Shape.PAPER;
    return List.of(
        new Parameter("proposal", "mixed", "uniform, local, shift or mixed"),
        Parameter.of(
            "a", paper.ratio(), "the wanted ratio of weights, which sets the correlation time"),
        Parameter.of(
            "t-min", paper.leastCorrelation(), "the least correlation time, over the time"),
        Parameter.of("delta", paper.scale(), "the scale of a local move"),
        new Parameter(
            "shift-width",
            Parameter.AUTO,
            "the spread of a shift's duration; auto is 1, or more at a weak tilt"),
        new Parameter("diffusion", Parameter.AUTO, "D; auto estimates it"),
        new Parameter("lyapunov", Parameter.AUTO, "the Lyapunov exponent; auto estimates it"),
        new Parameter("tilt", Parameter.AUTO, "the lambda of the last window"),
        new Parameter("log-z", Parameter.AUTO, "ln Z at that tilt; auto estimates it by MBAR"));
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.model() instanceof ChaoticSystem;
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    return Driver.of(new ChaosSampling(settings(sampler)), (ChaoticSystem) problem.model());
  }

  public ChaosSettings settings(Choice sampler) {
    Arguments given = new Arguments(sampler, parameters());
    return new ChaosSettings(
        given.constant("proposal", ChaosSettings.Proposal.class),
        new ChaosSettings.Shape(
            given.number("a"),
            given.number("t-min"),
            given.number("delta"),
            given.optionalNumber("shift-width")),
        given.optionalNumber("diffusion"),
        given.optionalNumber("lyapunov"),
        given.optionalNumber("tilt"),
        given.optionalNumber("log-z"));
  }

  /** A shift renews an orbit by diffusion, in moves that grow as the square of its time. */
  @Override
  public double appetite(Problem problem) {
    return Math.max(0.5, Math.min(2.7, Math.pow(problem.time() / 20, 2)));
  }

  @Override
  public List<Choice> variants(Problem problem) {
    return List.of(Choice.parse(name()), Choice.parse(name()).with("proposal", "uniform"));
  }

  /** At the paper's t_min the local move's width hardly varies, so it is checked with none too. */
  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Checklist list = new Checklist(problem, profile);
    Choice mixed = Choice.parse(name());
    Points points = Points.byMoment(problem, 2);
    if (problem.time() > LONGEST_QUICK_TIME) {
      return list.hosted(() -> points.finiteTime(mixed, 2, Design.COARSE_PSI_TOLERANCE)).designs();
    }
    if (problem.time() == LOCAL_TIME) {
      return list.always(
              points.finiteTime(mixed.with("proposal", "local").with("t-min", "0"), 1, TOLERANCE))
          .designs();
    }
    // Shifts alone never leave one orbit of a flow, and the sampler says so.
    if (problem.model().discreteClock()) {
      list.hosted(() -> points.finiteTime(mixed.with("proposal", "shift"), 4, TOLERANCE));
    }
    return list.always(points.finiteTime(mixed, 4, TOLERANCE))
        .hosted(() -> points.finiteTime(mixed.with("proposal", "uniform"), 1, TOLERANCE))
        .hosted(() -> points.distribution(mixed, problem.scope().depth()))
        .hosted(() -> points.tail(mixed, problem.scope().depth()))
        .designs();
  }
}
