package org.tiltbench.samplers.guided;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.internal.CloningChoices;
import org.tiltbench.samplers.cloning.internal.CloningPlan;
import org.tiltbench.samplers.cloning.internal.CloningRun;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Relaxation;
import org.tiltbench.samplers.windows.Bias;

/**
 * ψ and ψ_T by cloning under a guide that it learns first. The weights correct for the guide, so a
 * poor one costs variance only. Each λ of a list starts from the guide of the one before.
 */
public final class GuidedCloning implements Sampler<Guidable> {
  /** A fit costs their square for each state, and needs several states for each. */
  private static final int MOST_FEATURES = 2000;

  private static final int MOST_CHOSEN_FEATURES = 300;

  /** What rounding leaves of a growth rate, which no scatter shows. */
  private static final double ROUNDING = 1e-13;

  private static final int SURVEYED = 256;

  private static final String OVERFITTED =
      "the guide fits only the states that it was learned on: use fewer features, or cloning";

  private final CloningRun cloning;
  private final OptionalInt features;

  /** The settings' dynamics is ignored. With no limit on the features, the work sets one. */
  public GuidedCloning(CloningSettings settings, OptionalInt features) {
    features.ifPresent(count -> Require.within("features", count, 0, MOST_FEATURES));
    // A guided system has no Q of its own, so both of these would measure zero.
    if (settings.windows().bias() != Bias.LINEAR || settings.paths()) {
      throw new BadInputException("guided-cloning takes neither harmonic windows nor paths");
    }
    cloning = new CloningRun(CloningChoices.of(settings).moving(Motion.TILTED));
    this.features = features;
  }

  @Override
  public List<Estimate> estimate(Guidable system, Question question, Run run) {
    List<Double> lambdas = question.tilts();
    if (lambdas.isEmpty()) {
      throw new BadInputException(
          "guided-cloning gives psi only: use --lambda, or another sampler");
    }
    if (Double.isFinite(question.time())) {
      Clocks.requireReadable(system, "time", question.time());
    } else {
      Require.limit(system);
    }
    int most =
        features.orElseGet(
            () -> Learner.affordableFeatures(system, run.work(), MOST_CHOSEN_FEATURES));
    List<Workers.Timed<Learner.Lesson>> lessons = new ArrayList<>();
    for (double lambda : lambdas) {
      Optional<RealVector> earlier =
          lessons.isEmpty()
              ? Optional.empty()
              : Optional.of(lessons.get(lessons.size() - 1).result().coefficients());
      Run own = run.withSeed(run.seed().child("guide").atTilt(lambda));
      lessons.add(
          run.workers()
              .timed(
                  unused ->
                      new Learner(system, system.guides(lambda, most), lambda, own)
                          .learn(earlier)));
    }
    return run.workers()
        .map(
            lambdas.size(),
            i -> under(lessons.get(i), system, question.at(List.of(lambdas.get(i))), run));
  }

  /**
   * ψ under a guide that is given, so that nothing is learned. It must have been made for this λ.
   */
  public Estimate under(Guide guide, Guidable system, double lambda, Run run) {
    Require.limit(system);
    Walkers walkers = system.walkers(SURVEYED);
    long moves = system.start(walkers, 0, SURVEYED, run.seed().child("start").stream());
    Snapshot start = new Snapshot(walkers, SURVEYED);
    Survey survey = Survey.of(guide, List.of(start), Relaxation.speedUp(system, lambda));
    Learner.Lesson given =
        new Learner.Lesson(guide, new ArrayRealVector(), survey, survey.variance(), start, moves);
    return under(new Workers.Timed<>(given, 0), system, new Question.Psi(List.of(lambda)), run);
  }

  private Estimate under(
      Workers.Timed<Learner.Lesson> learning, Guidable system, Question question, Run run) {
    Learner.Lesson lesson = learning.result();
    boolean limit = question instanceof Question.Psi;
    GuidedSystem guided =
        new GuidedSystem(
            system,
            lesson.guide(),
            lesson.survey(),
            limit ? Optional.of(lesson.population()) : Optional.empty(),
            question.time());
    double work = Math.max(run.work() / 2, run.work() - lesson.moves());
    Estimate raw =
        cloning.estimate(guided, question, new Run(run.seed(), work, run.workers())).get(0);
    Diagnostics diagnostics =
        raw.diagnostics().toBuilder()
            .setting("dynamics", "guided")
            .doubtIf(system.mayDiverge(raw.at()), Doubts.DIVERGENT)
            .doubtIf(
                limit && overfitted(raw, lesson.survey(), cloning.plan(guided, raw.at(), work)),
                OVERFITTED)
            .value("features", lesson.coefficients().getDimension())
            .value("growth_variance", lesson.survey().variance())
            .value("unguided_variance", lesson.unguidedVariance())
            .value("learning_share", (double) lesson.moves() / (lesson.moves() + raw.cost().work()))
            .build();
    // The guide is random, so nobody outside could allow for the population's bias. It is added
    // back.
    double value = raw.value() + raw.diagnostics().bias();
    return new Estimate(
        raw.at(),
        value,
        Math.hypot(raw.stderr(), ROUNDING * Math.max(Math.abs(value), 1 / guided.relaxationTime())),
        raw.cost().plus(new Cost(lesson.moves(), learning.cpuSeconds())),
        diagnostics);
  }

  /**
   * With more features than visited states, a fit can make the growth rate constant at a wrong
   * value, which rare states then have to make up for. They show as weights that vary far more than
   * learning saw.
   */
  private static boolean overfitted(Estimate estimate, Survey survey, CloningPlan plan) {
    double seen = 1 / estimate.diagnostics().values().getOrDefault("ess_fraction", 1.0) - 1;
    return seen > 100 * survey.variance() * plan.interval() * plan.interval() + 1e-7;
  }
}
