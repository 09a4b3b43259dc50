package org.tiltbench.validation.internal.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.judge.Experiment;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;

/** The planted faults. */
public final class Faults {
  private static final String PLAIN = "cloning dynamics=plain";
  private static final String TILTED = "cloning dynamics=tilted";

  private static final List<Fault> ALL =
      List.of(
          new Fault(
              "no-escape-rate",
              "sep-boundary",
              "biased",
              Quantity.FINITE_TIME_PSI,
              on(NoEscapeRate.class)),
          new Fault("flipped-lambda", "sep-bulk", TILTED, Quantity.PSI, Faults::flippedLambda),
          new Fault("rate-off-by-2-percent", "sep-boundary", TILTED, Quantity.PSI, Faults::rateOff),
          new Fault(
              "shared-random-stream", "sep-boundary", PLAIN, Quantity.PSI, on(SharedStream.class)),
          new Fault(
              "error-bars-too-small",
              "sep-bulk",
              "biased",
              Quantity.FINITE_TIME_PSI,
              Faults::overconfident),
          new Fault(
              "forward-only-shifting",
              "tasep-ring",
              "tps",
              Quantity.FINITE_TIME_PSI,
              PathFaults::forwardOnly),
          new Fault(
              "autocorrelation-ignored",
              "coin",
              "tps",
              Quantity.FINITE_TIME_PSI,
              PathFaults::shuffled),
          new Fault("ito-heat", "heat-1", "biased", Quantity.FINITE_TIME_PSI, on(ItoHeat.class)),
          new Fault(
              "box-map-in-doubles",
              "box-map time=40",
              "direct",
              Quantity.FINITE_TIME_PSI,
              ChaosFaults::inDoubles),
          new Fault(
              "no-hastings-ratio",
              "box-map time=4",
              "chaos-mh proposal=local t-min=0",
              Quantity.FINITE_TIME_PSI,
              ChaosFaults::noHastingsRatio),
          new Fault(
              "no-pre-image-factor",
              "box-map slope=3.5",
              "chaos-mh",
              Quantity.FINITE_TIME_PSI,
              ChaosFaults::noPreImageFactor),
          new Fault(
              "guide-not-divided-out",
              "tasep-ring",
              "guided-cloning",
              Quantity.FINITE_TIME_PSI,
              GuideFaults::endsIgnored),
          new Fault(
              "redraw-not-undone",
              "random-walk",
              "noise-mcmc",
              Quantity.LOG_P,
              NoiseFaults.on(NoiseFaults.NotUndone.class)),
          new Fault(
              "number-never-redrawn",
              "random-walk",
              "wang-landau",
              Quantity.LOG_P,
              NoiseFaults.on(NoiseFaults.OneShort.class)),
          new Fault(
              "ties-spared",
              "tandem-queue",
              "splitting",
              Quantity.LOG_REACH,
              PassageFaults::tiesSpared),
          new Fault(
              "waits-unweighed",
              "futile-depletion",
              "cross-entropy",
              Quantity.LOG_REACH,
              PassageFaults::waitsUnweighed));

  private Faults() {}

  /** An experiment for each fault whose problem and sampler are selected. */
  public static List<Experiment> experiments(Selection selection, Profile profile) {
    List<Experiment> experiments = new ArrayList<>();
    List<Selection.Pair> hosts = selection.forValidation(Profile.QUICK).pairs();
    for (Fault fault : ALL) {
      hosts.stream()
          .filter(fault::isHostedBy)
          .forEach(pair -> experiments.add(fault.plantIn(pair, profile)));
    }
    if (experiments.isEmpty()) {
      throw new BadInputException("no fault is planted in the selected problems and samplers");
    }
    return experiments;
  }

  private static BiFunction<Problem, Choice, Driver> on(Class<? extends DamagedSystem> damage) {
    return (problem, sampler) ->
        Catalogue.driver(
            problem.withModel(Damaged.of((MarkovSystem) problem.model(), damage)), sampler);
  }

  private static Driver flippedLambda(Problem problem, Choice sampler) {
    Driver sound = Catalogue.driver(problem, sampler);
    return (question, run) -> {
      List<Double> flipped = question.tilts().stream().map(lambda -> -lambda).toList();
      return sound.estimate(new Question.Psi(flipped), run).stream()
          .map(e -> new Estimate(-e.at(), e.value(), e.stderr(), e.cost(), e.diagnostics()))
          .toList();
    };
  }

  /** Hops to the right at 0.51 for 0.5. */
  private static Driver rateOff(Problem problem, Choice sampler) {
    return Catalogue.driver(Catalogue.problem(problem.choice().with("hop-right", "0.51")), sampler);
  }

  private static Driver overconfident(Problem problem, Choice sampler) {
    Driver sound = Catalogue.driver(problem, sampler);
    return (question, run) ->
        sound.estimate(question, run).stream()
            .map(e -> new Estimate(e.at(), e.value(), e.stderr() / 3, e.cost(), e.diagnostics()))
            .toList();
  }

  static Fault named(String name) {
    return Typed.choose("fault", name, ALL, Fault::name);
  }
}
