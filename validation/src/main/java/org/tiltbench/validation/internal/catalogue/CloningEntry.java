package org.tiltbench.validation.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.cloning.internal.CloningChoices;
import org.tiltbench.samplers.cloning.internal.CloningRun;
import org.tiltbench.samplers.lorentz.DrivenGas;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.windows.Bias;
import org.tiltbench.validation.internal.results.Quantity;

/** The sampler {@code cloning}. */
final class CloningEntry implements SamplerEntry {
  /**
   * The walkers at which ln Z has unit variance over the observation time, for the hardest check.
   */
  private static final double DIFFICULTY = 60;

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
    List<Parameter> all =
        new ArrayList<>(
            List.of(
                new Parameter(
                    "dynamics",
                    Parameter.AUTO,
                    "plain or tilted; auto is tilted where affordable")));
    all.addAll(CloningParameters.POPULATION);
    all.addAll(
        List.of(
            new Parameter(
                "paths", "false", "keep the ancestral paths, and report the mid-time current"),
            WindowParameters.BIAS,
            WindowParameters.SPRING,
            WindowParameters.SPACING));
    return all;
  }

  @Override
  public boolean runsOn(Problem problem) {
    return problem.model() instanceof MarkovSystem;
  }

  @Override
  public Driver driver(Problem problem, Choice sampler) {
    return Driver.of(cloning(problem, sampler), (MarkovSystem) problem.model());
  }

  private CloningRun cloning(Problem problem, Choice sampler) {
    Arguments given = new Arguments(sampler, parameters());
    CloningSettings settings =
        CloningParameters.read(given, problem)
            .paths(given.flag("paths"))
            .windows(WindowParameters.read(given));
    if (given.isGiven("dynamics")) {
      settings.motion(given.constant("dynamics", Motion.class));
    }
    return new CloningRun(CloningChoices.of(settings));
  }

  /**
   * A population of ordinary size keeps one core busy, so several run side by side. Each window has
   * its own.
   */
  @Override
  public int replicas(Question question) {
    return Quantity.of(question).isTilted() ? 8 : 1;
  }

  @Override
  public boolean joinsBins() {
    return true;
  }

  @Override
  public List<Choice> variants(Problem problem) {
    if (!((MarkovSystem) problem.model()).steerable()) {
      return List.of(Choice.parse(name()));
    }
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

  @Override
  public List<Design> designs(Problem problem, Profile profile) {
    if (problem.model() instanceof DrivenGas gas) {
      return List.of(SymmetryDesign.of(gas, profile));
    }
    Checklist list = new Checklist(problem, profile);
    Points points = Points.byMoment(problem, 2);
    for (Motion motion : motions(problem, profile)) {
      if (problem.hasLimit()) {
        addGrowth(list, problem, motion);
      } else {
        // With no limit there is no exact step variance to choose the tilts by.
        list.always(
            points.finiteTime(variant(motion, Resampling.SYSTEMATIC), 4, Design.PSI_TOLERANCE));
      }
    }
    Choice cloning = Choice.parse(name());
    return list.hosted(() -> WindowParameters.distribution(points, cloning), "bernoulli")
        .hosted(() -> WindowParameters.tail(points, cloning), "coin")
        .hosted(() -> WindowParameters.rateFunction(points, cloning), "sep-bulk")
        .designs();
  }

  /** Plain motion is the natural dynamics, which every other sampler checks too. */
  private static List<Motion> motions(Problem problem, Profile profile) {
    String name = problem.choice().name();
    if (profile != Profile.QUICK || Set.of("coin", "sep-boundary", "sep-bulk").contains(name)) {
      return List.of(Motion.values());
    }
    // Where one bond is counted, the tilted rates are the noisier.
    return List.of(name.startsWith("ssep") ? Motion.PLAIN : Motion.TILTED);
  }

  private void addGrowth(Checklist list, Problem problem, Motion motion) {
    double time = problem.time();
    CloningNoise noise =
        new CloningNoise(problem, cloning(problem, variant(motion, Resampling.SYSTEMATIC)));
    Points points = new Points(problem, noise::varianceRate);
    List<Double> mirrored = points.mirroredTilts(DIFFICULTY, time);
    List<Double> tilts = points.tilts(DIFFICULTY, time);
    for (Resampling resampling : Resampling.values()) {
      Choice variant = variant(motion, resampling);
      Supplier<Design> limit =
          () -> new Design(variant, new Question.Psi(mirrored), noise.tolerance(mirrored));
      Supplier<Design> finite =
          () ->
              new Design(variant, new Question.FiniteTimePsi(tilts, time), noise.tolerance(tilts));
      if (resampling == Resampling.SYSTEMATIC) {
        list.limit(limit).hosted(finite, "coin", "sep-boundary", "sep-bulk", "brownian-ring");
      } else {
        list.hosted(limit).hosted(finite, motion == Motion.PLAIN ? "coin" : "bernoulli-runs");
      }
    }
  }

  @Override
  public Allowance allowance(Problem problem, Design design, double at, double work) {
    if (problem.model() instanceof DrivenGas gas) {
      return SymmetryDesign.allowance(gas);
    }
    if (!problem.hasLimit() || !Quantity.of(design.question()).isTilted()) {
      return Allowance.NONE;
    }
    return new CloningNoise(problem, cloning(problem, design.sampler()))
        .allowance(design.question(), at, work);
  }

  @Override
  public boolean separatesTilts(Choice sampler) {
    return WindowParameters.read(new Arguments(sampler, parameters())).bias() == Bias.LINEAR;
  }
}
