package org.tiltbench.benchmarks.internal;

import java.util.List;
import java.util.function.LongFunction;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;

/** A benchmark's trials, one for each iteration, and their errors against an exact value. */
final class ScoredTrials {
  private final Workers oneThread = Workers.of(1);
  private final LongFunction<List<Estimate>> trial;
  private final double exact;
  private long warmups;
  private long measurements;
  private long replica;
  private List<Estimate> last = List.of();

  ScoredTrials(
      Problem problem, Choice sampler, Question question, double exact, double work, long seed) {
    this.exact = exact;
    Seed stream =
        new Seed(seed)
            .child(problem.choice().label())
            .child(sampler.label())
            .child(Math.round(work))
            .child(ForkNumbers.current());
    Driver driver = Catalogue.driver(problem, sampler);
    trial = index -> driver.estimate(question, new Run(stream.child(index), work, oneThread));
  }

  /** Measured trials keep their seeds whatever the length of the warm-up. */
  void next(IterationParams iteration) {
    replica = iteration.getType() == IterationType.WARMUP ? --warmups : measurements++;
  }

  void run() {
    last = trial.apply(replica);
  }

  Estimate estimate() {
    return last.get(0);
  }

  double error() {
    return estimate().value() - exact;
  }

  double exact() {
    return exact;
  }

  /** Rounding is added to the error bar, for the samplers that have no other error. */
  double errorInStderrs() {
    return error() / Math.hypot(estimate().stderr(), 1e-11 * Math.abs(exact) + 1e-14);
  }
}
