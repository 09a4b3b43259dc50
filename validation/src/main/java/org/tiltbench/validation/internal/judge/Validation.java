package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.results.internal.stored.ExactCurve;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ValidationResult;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.run.Journal;
import org.tiltbench.validation.internal.run.Progress;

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
        new ArrayList<>(
            designed(
                (profile == Profile.QUICK ? selection.usual() : selection)
                    .forValidation(profile)
                    .pairs(),
                profile));
    for (Selection.Pair pair : selection.atLength(profile).fittingPairs()) {
      pair.sampler()
          .designsAtLength(pair.problem(), profile)
          .forEach(
              design -> experiments.add(Experiment.of(pair.problem(), pair.sampler(), design)));
    }
    if (profile == Profile.PAPER) {
      experiments.addAll(designed(selection.atFullSize().fittingPairs(), Profile.QUICK));
    }
    return List.copyOf(experiments);
  }

  /** Choosing the tilts takes many exact answers, so all cores share it. */
  private static List<Experiment> designed(List<Selection.Pair> pairs, Profile profile) {
    try (Workers workers = Workers.of(Runtime.getRuntime().availableProcessors())) {
      List<List<Experiment>> byPair =
          workers.map(pairs.size(), i -> experiments(pairs.get(i), profile));
      IntStream.range(0, pairs.size())
          .filter(i -> byPair.get(i).isEmpty())
          .mapToObj(pairs::get)
          .filter(pair -> pair.problem().exact().costly())
          .forEach(
              pair ->
                  ModelFiles.warn(
                      pair.problem().choice().label()
                          + " / "
                          + pair.sampler().name()
                          + ": it cannot reach the limit of so long a chain, and has no check there"));
      return byPair.stream().flatMap(List::stream).toList();
    }
  }

  private static List<Experiment> experiments(Selection.Pair pair, Profile profile) {
    return pair.sampler()
        .withControls()
        .filter(plan -> plan.runsOn(pair.problem()))
        .flatMap(
            plan ->
                plan.designs(pair.problem(), profile).stream()
                    .map(design -> Experiment.of(pair.problem(), plan, design)))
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
    outcomes.addAll(PooledErrorBars.of(experiments, outcomes, profile.falseFailure()));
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
    if (problem.hasEvent()) {
      return Stream.empty();
    }
    double from = problem.scope().lowest();
    double step = (problem.scope().highest() - from) / (CURVE_POINTS - 1);
    List<Double> lambdas = IntStream.range(0, CURVE_POINTS).mapToObj(i -> from + i * step).toList();
    return Stream.of(
            new Question.Psi(lambdas),
            new Question.FiniteTimePsi(lambdas, problem.time()),
            new Question.Distribution(null, problem.time()))
        .flatMap(question -> curve(problem, Query.of(question)).stream());
  }

  private static Optional<ExactCurve> curve(Problem problem, Query query) {
    try {
      if (problem.exact().costly()) {
        return Optional.empty();
      }
      List<ExactPoint> points = query.exact(problem.exact());
      return Optional.of(
          new ExactCurve(
              problem.choice().label(),
              query.quantity(),
              points.stream().map(ExactPoint::at).toList(),
              points.stream().map(ExactPoint::value).toList()));
    } catch (NoExactAnswerException e) {
      // A curve only decorates a plot. One that is out of reach must not cost the verdicts.
      return Optional.empty();
    }
  }
}
