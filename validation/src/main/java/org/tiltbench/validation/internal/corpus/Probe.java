package org.tiltbench.validation.internal.corpus;

import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.core.ExactSolution.Probabilities;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.faults.Damaged;
import org.tiltbench.validation.internal.plans.Plan;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.run.Contest;
import org.tiltbench.validation.internal.run.Precision;
import org.tiltbench.validation.internal.run.Sampling;
import org.tiltbench.validation.internal.run.TrialRunner;
import org.tiltbench.validation.internal.run.Witnesses;

/**
 * One random question about one random model, with its exact answer.
 *
 * @param query for a distribution it has a whole span, of which only the point {@code exact} is
 *     scored
 */
public record Probe(Problem problem, Query query, ExactPoint exact) {
  private static final double RAREST_BIN = 1e-10;
  private static final int MOST_DRAWS = 20;

  /**
   * Models that the reference cannot solve are drawn again. Empty if it solves none, as for the law
   * of a dwell.
   */
  public static Optional<Probe> draw(Kind kind, Quantity quantity, Seed seed) {
    for (int i = 0; i < MOST_DRAWS; i++) {
      try {
        Probe probe = of(kind, quantity, seed.child(i));
        if (Double.isFinite(probe.exact.value())
            && probe.exact.error() <= 1e-6 * Math.abs(probe.exact.value())) {
          return Optional.of(probe);
        }
      } catch (NoExactAnswerException e) {
        // Another model of the kind may be within its limits.
      }
    }
    return Optional.empty();
  }

  private static Probe of(Kind kind, Quantity quantity, Seed seed) {
    Kind.Drawn drawn = kind.draw(seed);
    Problem problem = drawn.problem();
    Sketch dice = new Sketch(seed.child("question").stream());
    double time = Clocks.nearest(problem.model(), Digits.two(problem.time() * dice.scale(0.3, 5)));
    if (quantity == Quantity.LOG_P) {
      Support span = problem.exact().get(Probabilities.class).span(Math.log(RAREST_BIN), time);
      Query law =
          Query.of(new Question.Distribution(new Question.Span(span.from(), span.to()), time));
      List<ExactPoint> bins = law.exact(problem.exact());
      return new Probe(problem, law, bins.get(dice.whole(0, bins.size() - 1)));
    }
    double lambda =
        Digits.two(
            (2 * dice.whole(0, 1) - 1) * dice.scale(0.05, 3) / Math.max(1, drawn.increment()));
    Query psi =
        PsiQuery.of(List.of(lambda), quantity == Quantity.PSI ? Double.POSITIVE_INFINITY : time);
    return new Probe(problem, psi, psi.exact(problem.exact()).get(0));
  }

  /** The same, with its states hidden from the samplers. */
  public Probe unlisted() {
    return problem.model() instanceof TableProcess table
        ? new Probe(problem.withModel(Damaged.of(table, Unlisted.class)), query, exact)
        : this;
  }

  /** The names of those that answer it. */
  public List<String> samplers() {
    return Catalogue.builtInPlans().stream()
        .filter(plan -> plan.runsOn(problem) && plan.entry().answers(query))
        .map(Plan::name)
        .toList();
  }

  /** As the command line answers it, with the work shared among its usual replicas. */
  public Estimate by(Choice sampler, Run run) {
    Sampling sampling = new Sampling(problem, sampler, query, TrialRunner.LOCAL);
    int replicas = sampling.replicas();
    return scored(
        new Witnesses(sampling)
            .run(
                query,
                replicas,
                new Run(run.seed(), Math.max(1, run.work() / replicas), run.workers())));
  }

  /** As it answers with no sampler named. */
  public Estimate within(double seconds, Seed seed, Workers workers) {
    return scored(
        Precision.usual(query, seconds)
            .pursue(
                query,
                1,
                new Run(seed, Contest.FIRST_WORK, workers),
                new Contest(problem, TrialRunner.LOCAL)));
  }

  private Estimate scored(List<Estimate> estimates) {
    return estimates.stream().filter(one -> one.at() == exact.at()).findFirst().orElseThrow();
  }

  /**
   * The size of the error in error bars. Rounding and the reference's own error are added to the
   * bar.
   */
  public double miss(Estimate estimate) {
    return Math.abs(estimate.value() - exact.value())
        / Math.hypot(estimate.stderr(), exact.error() + 1e-11 * Math.abs(exact.value()));
  }

  /** Of ψ, or of the probability. */
  public double relativeError(Estimate estimate) {
    return Math.abs(estimate.value() - exact.value()) / query.size(exact.at(), exact.value());
  }
}
