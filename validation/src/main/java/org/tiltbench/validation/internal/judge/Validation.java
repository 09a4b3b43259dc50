package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.NoExactAnswerException;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.campaign.Journal;
import org.tiltbench.validation.internal.campaign.Progress;
import org.tiltbench.validation.internal.catalogue.ExactAnswers;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.catalogue.Profile;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.catalogue.Typed;
import org.tiltbench.validation.internal.results.ExactCurve;
import org.tiltbench.validation.internal.results.JsonFiles;
import org.tiltbench.validation.internal.results.Outcome;
import org.tiltbench.validation.internal.results.Provenance;
import org.tiltbench.validation.internal.results.Quantity;
import org.tiltbench.validation.internal.results.ValidationResult;

/** The experiments for a selection, which {@code validate} and the dynamic tests both run. */
public final class Validation {
  private static final int CURVE_POINTS = 41;

  private Validation() {}

  /**
   * The paper profile adds the papers' own sizes. A path is up to twenty times as long there, so
   * they get only the quick profile's choice of designs.
   */
  public static List<Experiment> experiments(Selection selection, Profile profile) {
    List<Experiment> experiments =
        new ArrayList<>(designed(selection.forValidation(profile), profile));
    if (profile == Profile.PAPER && selection.atFullSize().anyPair()) {
      experiments.addAll(designed(selection.atFullSize(), Profile.QUICK));
    }
    return List.copyOf(experiments);
  }

  /** Choosing the tilts takes many exact answers, so all cores share it. */
  private static List<Experiment> designed(Selection selection, Profile profile) {
    List<Selection.Pair> pairs = selection.pairs();
    try (Workers workers =
        Workers.of(Math.min(pairs.size(), Runtime.getRuntime().availableProcessors()))) {
      return workers.map(pairs.size(), i -> experiments(pairs.get(i), profile)).stream()
          .flatMap(List::stream)
          .toList();
    }
  }

  private static List<Experiment> experiments(Selection.Pair pair, Profile profile) {
    return Stream.concat(Stream.of(pair.sampler()), pair.sampler().controls().stream())
        .filter(entry -> entry.runsOn(pair.problem()))
        .flatMap(
            entry ->
                entry.designs(pair.problem(), profile).stream()
                    .map(design -> Experiment.of(pair.problem(), entry, design)))
        .toList();
  }

  /** Runs them in turn, each on all the workers, and reports each outcome as it comes. */
  public static ValidationResult run(
      List<Experiment> experiments,
      Provenance provenance,
      Workers workers,
      Journal journal,
      Consumer<String> lines) {
    Progress progress = new Progress(experiments.size(), lines);
    Profile profile = Typed.constant("profile", provenance.profile(), Profile.class);
    List<Outcome> outcomes = new ArrayList<>();
    for (Experiment experiment : experiments) {
      Outcome outcome =
          journal.once(
              outcomes.size() + " " + experiment.name(),
              Outcome.class,
              () -> experiment.run(new Seed(provenance.seed()), profile, workers));
      outcomes.add(outcome);
      progress.step(
          (outcome.planted()
                  ? "fault " + outcome.fault() + ": " + outcome.fate()
                  : experiment.name() + ": " + outcome.standing().label())
              + String.format(Locale.ROOT, " (%.1f s)", outcome.cpuSeconds()));
    }
    return result(
        provenance,
        outcomes,
        experiments.stream()
            .filter(experiment -> experiment.fault().isEmpty())
            .map(Experiment::problem)
            .distinct()
            .toList());
  }

  /** With the exact curves of these problems. */
  public static ValidationResult result(
      Provenance provenance, List<Outcome> outcomes, List<Problem> problems) {
    return new ValidationResult(
        JsonFiles.FORMAT_VERSION,
        provenance,
        outcomes,
        problems.stream().flatMap(Validation::curves).toList());
  }

  private static Stream<ExactCurve> curves(Problem problem) {
    double from = problem.scope().lowest();
    double step = (problem.scope().highest() - from) / (CURVE_POINTS - 1);
    List<Double> lambdas = IntStream.range(0, CURVE_POINTS).mapToObj(i -> from + i * step).toList();
    return Stream.of(
            new Question.Psi(lambdas),
            new Question.FiniteTimePsi(lambdas, problem.time()),
            new Question.Distribution(null, problem.time()))
        .flatMap(question -> curve(problem, question).stream());
  }

  private static Optional<ExactCurve> curve(Problem problem, Question question) {
    try {
      List<ExactAnswers.Point> points = ExactAnswers.to(problem.exact(), question);
      return Optional.of(
          new ExactCurve(
              problem.choice().label(),
              Quantity.of(question),
              points.stream().map(ExactAnswers.Point::at).toList(),
              points.stream().map(ExactAnswers.Point::value).toList()));
    } catch (NoExactAnswerException e) {
      // A curve only decorates a plot. One that is out of reach must not cost the verdicts.
      return Optional.empty();
    }
  }
}
