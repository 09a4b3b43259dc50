package org.tiltbench.samplers.guided;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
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
import org.tiltbench.samplers.guided.internal.Balance;
import org.tiltbench.samplers.guided.internal.GuidedSystem;
import org.tiltbench.samplers.guided.internal.Informed;
import org.tiltbench.samplers.guided.internal.Learner;
import org.tiltbench.samplers.guided.internal.LocalGuide;
import org.tiltbench.samplers.guided.internal.Snapshot;
import org.tiltbench.samplers.guided.internal.Survey;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Foresight;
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

  /** Of the work, the most that may go to what the system's rates show without walkers. */
  private static final double GUESS_SHARE = 0.25;

  /** Steps of one walker that the work must allow: a hundred of the smallest population. */
  private static final double FEWEST_WALKER_STEPS = 1e4;

  private static final String OVERFITTED =
      "the guide fits only the states that it was learned on: use fewer features, or cloning";

  private final CloningChoices choices;
  private final OptionalInt features;

  /** The settings' dynamics is ignored. With no limit on the features, the work sets one. */
  public GuidedCloning(CloningSettings settings, OptionalInt features) {
    features.ifPresent(count -> Require.within("features", count, 0, MOST_FEATURES));
    // A guided system has no Q of its own, so both of these would measure zero.
    if (settings.windows().bias() != Bias.LINEAR || settings.paths()) {
      throw new BadInputException("guided-cloning takes neither harmonic windows nor paths");
    }
    choices = CloningChoices.of(settings).moving(Motion.TILTED);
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
    List<Supplier<Estimate>> runs = new ArrayList<>();
    Optional<RealVector> earlier = Optional.empty();
    for (double lambda : lambdas) {
      Question own = question.at(List.of(lambda));
      Workers.Timed<Optional<Foresight.Steered>> steered =
          run.workers()
              .timed(
                  unused ->
                      features.isEmpty() && Double.isFinite(own.time())
                          ? Foresight.of(
                              system, lambda, own.time(), Foresight.SHARE_OF_WORK * run.work())
                          : Optional.empty());
      if (steered.result().isPresent()) {
        runs.add(() -> along(steered.result().get(), steered.cpuSeconds(), system, own, run));
        continue;
      }
      Optional<RealVector> start = earlier;
      Workers.Timed<Preparation> prepared =
          run.workers().timed(unused -> prepare(system, lambda, start, run));
      earlier =
          Optional.of(prepared.result().lesson().coefficients())
              .filter(unused -> prepared.result().guess().isEmpty());
      runs.add(() -> under(prepared, system, own, run));
    }
    return run.workers().map(runs.size(), i -> runs.get(i).get());
  }

  /** What was learned, and the guess that it started from. */
  private record Preparation(Learner.Lesson lesson, Optional<Informed.Guess> guess) {}

  private Preparation prepare(
      Guidable system, double lambda, Optional<RealVector> earlier, Run run) {
    Guides plain =
        system.guides(
            lambda,
            features.orElseGet(
                () -> Learner.affordableFeatures(system, run.work(), MOST_CHOSEN_FEATURES)));
    Optional<Informed.Guess> guess =
        features.isEmpty() && plain instanceof Informed informed
            ? informed.guess(GUESS_SHARE * run.work())
            : Optional.empty();
    Learner learner =
        new Learner(
            system,
            guess.map(Informed.Guess::guides).orElse(plain),
            lambda,
            run.withSeed(run.seed().child("guide").atTilt(lambda)));
    Learner.Lesson lesson =
        learner.learn(
            guess.isPresent() ? Optional.empty() : earlier,
            guess.filter(Informed.Guess::settled).isPresent());

    return new Preparation(
        lesson.costing(lesson.moves() + guess.map(Informed.Guess::moves).orElse(0L)), guess);
  }

  private Estimate along(
      Foresight.Steered steered, double seconds, Guidable system, Question question, Run run) {
    Estimate raw =
        new CloningRun(choices)
            .estimate(
                new SteeredSystem(system, steered, question.time()),
                question,
                new Run(
                    run.seed(),
                    Math.max(run.work() / 2, run.work() - steered.moves()),
                    run.workers()))
            .get(0);
    double time = question.time();
    // A population shows no single weight, so nothing rules out a rare path that is unlike the
    // rest.
    double paths = raw.cost().work() / (1 + steered.dynamics().moveRate() * time);
    return new Estimate(
        raw.at(),
        raw.value(),
        Math.hypot(raw.stderr(), 1 / (paths * time)),
        raw.cost().plus(new Cost(steered.moves(), seconds)),
        raw.diagnostics().toBuilder()
            .setting("dynamics", "guided")
            .value(
                "learning_share", (double) steered.moves() / (steered.moves() + raw.cost().work()))
            .build());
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
    return under(
        new Workers.Timed<>(new Preparation(given, Optional.empty()), 0),
        system,
        new Question.Psi(List.of(lambda)),
        run);
  }

  private Estimate under(
      Workers.Timed<Preparation> learning, Guidable system, Question question, Run run) {
    Learner.Lesson lesson = learning.result().lesson();
    boolean limit = question instanceof Question.Psi;
    GuidedSystem guided =
        new GuidedSystem(
            system,
            lesson.guide(),
            lesson.survey(),
            limit ? Optional.of(lesson.population()) : Optional.empty(),
            question.time(),
            // Where learning alone overspent, a run too short to relax would only waste the guide.
            (lesson.moves() > run.work() ? 10.0 * lesson.moves() : run.work())
                / (FEWEST_WALKER_STEPS * lesson.survey().moveRate()));
    double left = Math.max(run.work() / 2, run.work() - lesson.moves());
    Workers.Timed<Balance> balance =
        run.workers()
            .timed(
                own ->
                    limit
                        ? Balance.of(
                            choices,
                            guided,
                            question.tilts().get(0),
                            new Run(run.seed(), left, own))
                        : new Balance(choices, 0));
    CloningRun cloning = new CloningRun(balance.result().choices());
    double work = Math.max(left / 2, left - balance.result().moves());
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
    double stderr =
        Math.hypot(raw.stderr(), ROUNDING * Math.max(Math.abs(value), 1 / guided.relaxationTime()));
    if (lesson.guide() instanceof LocalGuide) {
      // It may be exact wherever walkers went, and wrong in a state too rare for them to have met.
      stderr = Math.hypot(stderr, guided.moveRate() / (1 + raw.cost().work()));
    }
    Optional<Informed.Guess> settled =
        learning.result().guess().filter(guess -> limit && guess.settled());
    if (settled.isPresent()) {
      // Every path grows at a rate within the range that holds ψ, whatever states it missed.
      stderr = Math.hypot(stderr, settled.get().halfWidth() + settled.get().rounding());
      diagnostics =
          new Diagnostics(
              diagnostics.settings(),
              diagnostics.values(),
              diagnostics.series(),
              List.of(),
              diagnostics.bias());
    }
    return new Estimate(
        raw.at(),
        value,
        stderr,
        raw.cost()
            .plus(
                new Cost(
                    lesson.moves() + balance.result().moves(),
                    learning.cpuSeconds() + balance.cpuSeconds())),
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
