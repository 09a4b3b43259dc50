package org.tiltbench.validation.internal.plans;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Relaxation;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.samplers.CloningEntry;

/**
 * Cloning is checked under each motion and resampler, at tilts that its exact noise puts in reach.
 */
public record PopulationPlan(CloningEntry entry) implements Plan {
  /**
   * The walkers at which ln Z has unit variance over the observation time, for the hardest check.
   */
  private static final double DIFFICULTY = 60;

  private static final int LONG_CHAIN_WALKERS = 100;

  @Override
  public List<Choice> variants(Problem problem) {
    return ((MarkovSystem) problem.model()).steerable()
        ? Stream.of(Motion.values()).map(this::moving).toList()
        : List.of(entry.choice());
  }

  private Choice moving(Motion motion) {
    return entry.choice().with("dynamics", Typed.nameOf(motion));
  }

  private CloningNoise noise(Problem problem, Choice sampler) {
    return new CloningNoise(problem, entry.cloning(entry.arguments(sampler), problem.time()));
  }

  @Override
  public void check(Problem problem, Checklist list) {
    Optional<Trait.OnlySymmetry> symmetry = problem.trait(Trait.OnlySymmetry.class);
    if (symmetry.isPresent()) {
      list.limit(
          "symmetry",
          () -> SymmetryDesign.of(entry.choice(), symmetry.get().field(), list.profile()));
      return;
    }
    Points points = Points.byMoment(problem, 2);
    for (Choice variant : variants(problem)) {
      String motion = variant.changes().getOrDefault("dynamics", "natural");
      if (problem.hasLimit() && problem.offers(Limit.class)) {
        checkGrowth(problem, list, variant, motion);
      } else {
        // With no limit there is no step variance to choose the tilts by.
        list.finiteTime(motion, () -> points.finiteTime(variant, 4, Design.PSI_TOLERANCE));
      }
    }
    double step = ((MarkovSystem) problem.model()).step();
    if (step > 0) {
      // A slip at the ends of an interval is diluted among the usual ten steps.
      list.finiteTime(
          "single-steps",
          () ->
              points.finiteTime(
                  moving(Motion.PLAIN).with("interval", Require.plain(step)),
                  2,
                  Design.COARSE_PSI_TOLERANCE / 2));
    }
    points.checkWindows(list, entry.choice());
  }

  /** With no guide, it reaches only tilts that fall with the length. */
  @Override
  public void checkLongChain(Problem problem, Checklist list) {
    Question tilt =
        new Question.Psi(
            List.of(
                Digits.two(problem.scope().highest() / ((MarkovSystem) problem.model()).size())));
    list.limit("psi", () -> new Design(moving(Motion.PLAIN), tilt, Design.PSI_TOLERANCE));
  }

  private void checkGrowth(Problem problem, Checklist list, Choice systematic, String motion) {
    double time = problem.time();
    CloningNoise noise = noise(problem, systematic);
    Points points = new Points(problem, noise::varianceRate);
    Lazy<List<Double>> mirrored = new Lazy<>(() -> points.mirroredTilts(DIFFICULTY, time));
    Lazy<List<Double>> tilts = new Lazy<>(() -> points.tilts(DIFFICULTY, time));
    for (Resampling resampling : Resampling.values()) {
      boolean usual = resampling == Resampling.SYSTEMATIC;
      Choice variant = usual ? systematic : systematic.with("resampling", Typed.nameOf(resampling));
      list.limit(
              usual ? motion : "resamplers",
              () ->
                  new Design(
                      variant, new Question.Psi(mirrored.get()), noise.tolerance(mirrored.get())))
          .finiteTime(
              motion + (usual ? "/psi_t" : "/resamplers"),
              () ->
                  new Design(
                      variant, PsiQuery.of(tilts.get(), time), noise.tolerance(tilts.get())));
    }
  }

  @Override
  public Allowance allowance(Problem problem, Design design, double at, double work) {
    return problem
        .trait(Trait.OnlySymmetry.class)
        .map(known -> SymmetryDesign.allowance(known.field()))
        .orElseGet(
            () ->
                problem.hasLimit() && problem.offers(Limit.class) && design.query().separate()
                    ? noise(problem, design.sampler()).allowance(design.query().time(), at, work)
                    : Allowance.NONE);
  }

  /** With no exact finite times to allow for the start, a run on a long chain must outlast it. */
  @Override
  public double leastWork(Problem problem, Design design) {
    MarkovSystem system = (MarkovSystem) problem.model();
    return problem.exact().costly()
        ? LONG_CHAIN_WALKERS
            * Relaxation.FEWEST_SOUND
            * system.relaxationTime()
            * system.natural().moveRate()
        : Plan.super.leastWork(problem, design);
  }
}
