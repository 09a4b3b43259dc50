package org.tiltbench.validation.internal.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.internal.Replicas;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Choice;
import org.tiltbench.validation.internal.catalogue.Driver;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.catalogue.Profile;
import org.tiltbench.validation.internal.catalogue.SamplerEntry;
import org.tiltbench.validation.internal.results.Quantity;

/** A pooled estimate for a user, who may have no exact answer to compare it with. */
public record Sampling(Problem problem, Choice sampler, Question question, TrialRunner runner) {
  /** Moves for each λ: a second or two. */
  private static final double WORK_OF_TILT = 4e8;

  private static final double WORK_OF_DISTRIBUTION = 1.8e9;

  private static final int MOST_TRIALS = 1_000_000;

  /** Bins this far below the wanted depth are kept, so that noise drops none that is wanted. */
  private static final double LOG_MARGIN = Math.log(3);

  public Sampling(Problem problem, Choice sampler, Question question) {
    this(problem, sampler, question, TrialRunner.LOCAL);
  }

  public Sampling on(TrialRunner other) {
    return new Sampling(problem, sampler, question, other);
  }

  /** The moves that one replica gets by default. More replicas than usual cost more. */
  public double work(Profile profile) {
    boolean tilts = Quantity.of(question).isTilted();
    return profile.effort()
        * entry().appetite(problem)
        * (tilts ? WORK_OF_TILT : WORK_OF_DISTRIBUTION)
        / replicas();
  }

  SamplerEntry entry() {
    return Catalogue.samplerEntry(sampler.name());
  }

  Sampling by(Choice other) {
    return new Sampling(problem, other, question, runner);
  }

  public Sampling asking(Question other) {
    return new Sampling(problem, sampler, other, runner);
  }

  public int replicas() {
    return entry().replicas(question);
  }

  /** For ψ of a diffusion, the error bar includes that of the time step. */
  public List<Estimate> run(int replicas, Run run) {
    List<Estimate> fine = pooled(replicas, run);
    Optional<Problem> coarser =
        question.tilts().isEmpty() ? Optional.empty() : StepError.coarser(problem);
    if (coarser.isEmpty()) {
      return fine;
    }
    List<Estimate> coarse;
    try {
      coarse =
          new Sampling(coarser.get(), StepError.coarser(sampler), question, runner)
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

  private List<Estimate> pooled(int replicas, Run run) {
    Driver driver = Catalogue.driver(problem, sampler);
    Recipe recipe = new Recipe(problem.choice().label(), sampler.label(), "");
    // Smaller trials are saved sooner, and spread further.
    List<Question> parts =
        entry().separatesTilts(sampler) && !question.tilts().isEmpty()
            ? question.tilts().stream().map(lambda -> question.at(List.of(lambda))).toList()
            : List.of(question);
    Require.within("replicas times tilts", (double) replicas * parts.size(), 1, MOST_TRIALS);
    List<List<Estimate>> results =
        runner.results(
            parts.stream()
                .flatMap(part -> Trial.replicas(recipe, driver, part, replicas, run).stream())
                .toList(),
            run.workers());
    List<Estimate> pooled =
        IntStream.range(0, parts.size())
            .boxed()
            .flatMap(
                i ->
                    Replicas.pool(question, results.subList(i * replicas, (i + 1) * replicas))
                        .stream())
            .toList();
    return question instanceof Question.Distribution bins && bins.span() == null
        ? trimmed(pooled)
        : pooled;
  }

  private static List<Estimate> trimmed(List<Estimate> bins) {
    double floor = Math.log(Goal.SMALLEST_PROBABILITY) - LOG_MARGIN;
    int from = 0;
    int to = bins.size();
    while (from < to - 1 && bins.get(from).value() < floor) {
      from++;
    }
    while (to > from + 1 && bins.get(to - 1).value() < floor) {
      to--;
    }
    return bins.subList(from, to);
  }
}
