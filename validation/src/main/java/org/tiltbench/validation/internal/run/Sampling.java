package org.tiltbench.validation.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.samplers.SamplerEntry;

/** A pooled estimate for a user, who may have no exact answer to compare it with. */
public record Sampling(Problem problem, Choice sampler, Query query, TrialRunner runner) {
  /** Moves for each λ: a second or two. */
  private static final double WORK_OF_TILT = 4e8;

  private static final double WORK_OF_DISTRIBUTION = 1.8e9;

  private static final int MOST_TRIALS = 1_000_000;

  public Sampling(Problem problem, Choice sampler, Question question) {
    this(problem, sampler, Query.of(question), TrialRunner.LOCAL);
  }

  /** The moves that one replica gets by default. More replicas than usual cost more. */
  public double work(Profile profile) {

    return profile.effort()
        * entry().appetite(problem)
        * (query.separate() ? WORK_OF_TILT : WORK_OF_DISTRIBUTION)
        / replicas();
  }

  SamplerEntry entry() {
    return Catalogue.plan(sampler.name()).entry();
  }

  /** The same question for each of tiltbench's own samplers that runs on the problem. */
  static List<Sampling> byAll(Problem problem, Query query, TrialRunner runner) {
    return Catalogue.builtInPlans().stream()
        .filter(plan -> plan.runsOn(problem) && plan.entry().answers(query))
        .map(plan -> new Sampling(problem, plan.entry().choice(), query, runner))
        .toList();
  }

  int standing() {
    return entry().standing(query);
  }

  double price() {
    return entry().price(problem.model(), query);
  }

  double leastWork() {
    return entry().leastWork(problem.model(), query);
  }

  Sampling by(Choice other) {
    return new Sampling(problem, other, query, runner);
  }

  public Sampling asking(Query other) {
    return new Sampling(problem, sampler, other, runner);
  }

  public int replicas() {
    return entry().replicas(query);
  }

  /** For ψ of a diffusion, the error bar includes that of the time step. */
  public List<Estimate> run(int replicas, Run run) {
    List<Estimate> fine = pooled(replicas, run);
    Optional<Problem> coarser = !query.separate() ? Optional.empty() : StepError.coarser(problem);
    if (coarser.isEmpty()) {
      return fine;
    }
    List<Estimate> coarse;
    try {
      coarse =
          new Sampling(coarser.get(), StepError.coarser(sampler), query, runner)
              .pooled(
                  replicas,
                  new Run(
                      run.seed().child("coarse"),
                      Math.max(1, StepError.SHARE * run.work()),
                      run.workers()));
    } catch (BadInputException e) {
      // The settings leave no room for a doubled interval, which must not cost the estimate.
      return fine.stream().map(StepError::unknown).toList();
    }
    return IntStream.range(0, fine.size())
        .mapToObj(i -> StepError.include(fine.get(i), coarse.get(i)))
        .toList();
  }

  List<Estimate> pooled(int replicas, Run run) {
    Driver driver = Catalogue.driver(problem, sampler);
    Recipe recipe = new Recipe(problem.choice().label(), sampler.label(), "");
    // Smaller trials are saved sooner, and spread further.
    List<Query> parts = entry().separatesTilts(sampler) ? query.parts() : List.of(query);
    Require.within("replicas times tilts", (double) replicas * parts.size(), 1, MOST_TRIALS);
    List<List<Estimate>> results =
        runner.results(
            parts.stream()
                .flatMap(part -> Trial.replicas(recipe, driver, part, replicas, run).stream())
                .toList(),
            run.workers());
    return query.trimmed(
        IntStream.range(0, parts.size())
            .boxed()
            .flatMap(i -> query.pool(results.subList(i * replicas, (i + 1) * replicas)).stream())
            .toList());
  }
}
