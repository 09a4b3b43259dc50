package org.tiltbench.benchmarks.internal;

import java.util.List;
import java.util.function.Function;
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
  private static final double ENDLESS = 1e6;

  private final Workers oneThread = Workers.of(1);
  private final LongFunction<List<Estimate>> trial;
  private final double exact;
  private long warmups;
  private long measurements;
  private long replica;
  private List<Estimate> last = List.of();

  ScoredTrials(
      Problem problem, Choice sampler, Question question, double exact, double work, long seed) {
    this(
        asking(Catalogue.driver(problem, sampler), question),
        stream(seed, problem, sampler, work),
        exact,
        work);
  }

  ScoredTrials(Function<Run, List<Estimate>> sampler, Seed stream, double exact, double work) {
    this.exact = exact;
    trial = index -> sampler.apply(new Run(stream.child(index), work, oneThread));
  }

  private static Function<Run, List<Estimate>> asking(Driver driver, Question question) {
    return run -> driver.estimate(question, run);
  }

  static Seed stream(long seed, Problem problem, Choice sampler, double work) {
    return new Seed(seed)
        .child(problem.choice().label())
        .child(sampler.label())
        .child(Math.round(work))
        .child(ForkNumbers.current());
  }

  /** JMH takes only finite values, and the error of an event that was never seen is not. */
  static double bounded(double error) {
    return Math.abs(error) < ENDLESS ? error : ENDLESS;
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
  double errorBar() {
    return Math.hypot(estimate().stderr(), 1e-11 * Math.abs(exact) + 1e-14);
  }
}
