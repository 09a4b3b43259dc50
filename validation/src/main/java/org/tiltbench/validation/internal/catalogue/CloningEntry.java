package org.tiltbench.validation.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.ExactSolution;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.cloning.Cloning;
import org.tiltbench.samplers.cloning.CloningPlan;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.markov.MarkovSystem;

/** The sampler {@code cloning}. */
final class CloningEntry implements SamplerEntry {
  @Override
  public String name() {
    return "cloning";
  }

  @Override
  public String summary() {
    return "A population of walkers, copied and pruned by their weights.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(
            "dynamics", Parameter.AUTO, "plain or tilted; auto is tilted where affordable"),
        new Parameter("resampling", "systematic", "systematic, multinomial or rounding"),
        new Parameter("walkers", Parameter.AUTO, "the size of a population"),
        new Parameter("interval", Parameter.AUTO, "the time between selections"),
        new Parameter("duration", Parameter.AUTO, "the length of a run for the long-time limit"),
        new Parameter("populations", Parameter.AUTO, "independent populations for a finite time"),
        new Parameter(
            "window",
            Parameter.AUTO,
            "how far back F_i and N_c look; auto is the observation time"),
        new Parameter(
            "paths", "false", "keep the ancestral paths, and report the mid-time current"));
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.model() instanceof MarkovSystem;
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    return Driver.of(cloning(problem, sampler), (MarkovSystem) problem.model());
  }

  private Cloning cloning(Problem problem, Choice sampler) {
    Arguments given = new Arguments(sampler, parameters());
    CloningSettings settings =
        new CloningSettings()
            .resampling(given.constant("resampling", Resampling.class))
            .window(given.optionalNumber("window").orElse(problem.time()))
            .paths(given.flag("paths"));
    if (given.isGiven("dynamics")) {
      settings.motion(given.constant("dynamics", Motion.class));
    }
    if (given.isGiven("walkers")) {
      settings.walkers(given.count("walkers"));
    }
    if (given.isGiven("populations")) {
      settings.populations(given.count("populations"));
    }
    given.optionalNumber("interval").ifPresent(settings::interval);
    given.optionalNumber("duration").ifPresent(settings::duration);
    return new Cloning(settings);
  }

  /** A population of ordinary size keeps one core busy, so several run side by side. */
  @Override
  public int replicas() {
    return 8;
  }

  @Override
  public List<Choice> variants() {
    return Stream.of(Motion.values())
        .map(motion -> variant(motion, Resampling.SYSTEMATIC))
        .toList();
  }

  private Choice variant(Motion motion, Resampling resampling) {
    Choice choice = Choice.parse(name()).with("dynamics", Typed.nameOf(motion));
    return resampling == Resampling.SYSTEMATIC
        ? choice
        : choice.with("resampling", Typed.nameOf(resampling));
  }

  /** A resampler knows nothing of the dynamics, so the quick profile tries each in one way only. */
  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    Points points = new Points(problem);
    double time = problem.time();
    List<Design> designs = new ArrayList<>();
    for (Motion motion : Motion.values()) {
      double difficulty = motion == Motion.PLAIN ? 40 : 200;
      Question limit = new Question.Psi(points.mirroredTilts(difficulty, time));
      Question finite = new Question.FiniteTimePsi(points.tilts(difficulty, time), time);
      for (Resampling resampling : Resampling.values()) {
        boolean always = profile != Profile.QUICK || resampling == Resampling.SYSTEMATIC;
        if (always) {
          designs.add(new Design(variant(motion, resampling), limit, Design.PSI_TOLERANCE));
        }
        if (always || (motion == Motion.PLAIN) == (resampling == Resampling.ROUNDING)) {
          designs.add(new Design(variant(motion, resampling), finite, Design.PSI_TOLERANCE));
        }
      }
    }
    return designs;
  }

  /**
   * A multinomial step adds v/N to the variance of ln Z, so the limit is low by v/(2NΔ) to first
   * order; twice that is allowed, for the higher orders and the other resamplers. Rounding also
   * biases Z itself, through the covariance of a family's size with the total: by at most √v/N a
   * step. At a finite time Z is compared, not its logarithm, so nothing else is allowed there.
   */
  @Override
  public Allowance allowance(Problem problem, Design design, double at, double work) {
    Cloning cloning = cloning(problem, design.sampler());
    MarkovSystem system = (MarkovSystem) problem.model();
    CloningPlan plan =
        design.question() instanceof Question.FiniteTimePsi finite
            ? cloning.plan(system, at, finite.time(), work)
            : cloning.plan(system, at, work);
    ExactSolution exact = problem.exact();
    double v = exact.cloningStepVariance(at, plan.interval(), plan.motion() == Motion.TILTED);
    double perStep = 1 / (plan.walkers() * plan.interval());
    double rounding =
        plan.resampling() == Resampling.ROUNDING ? Math.sqrt(Math.max(0, v)) * perStep : 0;
    if (design.question() instanceof Question.FiniteTimePsi) {
      return new Allowance(0, rounding);
    }
    return new Allowance(
        Allowance.ofWindow(exact, at, plan.burnIn(), plan.duration()), v * perStep + rounding);
  }
}
