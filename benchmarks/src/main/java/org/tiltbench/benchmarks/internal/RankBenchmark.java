package org.tiltbench.benchmarks.internal;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.tiltbench.reference.internal.numerics.Memo;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.questions.ReachQuery;
import org.tiltbench.validation.internal.run.Sampling;
import org.tiltbench.validation.internal.run.TrialRunner;

/**
 * One estimate of ψ, a tail or an event on one thread for each iteration, as {@code sample} makes a
 * replica, with its squared error. That of a probability is relative.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RankBenchmark {
  /** A race comes back to one question many times, and a large table takes seconds to solve. */
  private static final Memo<Asked, Solved> SOLVED = new Memo<>(1, Asked::solve);

  @Param("sep-boundary")
  public String problem;

  @Param("cloning")
  public String sampler;

  /** {@code psi}, {@code tail} or {@code event}. */
  @Param("psi")
  public String quantity;

  /** λ, or the threshold of the tail. */
  @Param("0.3")
  public double at;

  @Param("4e7")
  public double work;

  @Param("1")
  public long seed;

  private ScoredTrials trials;

  private record Solved(Problem problem, Query query, double exact) {}

  private record Asked(String problem, String quantity, double at) {
    Solved solve() {
      Problem chosen = Catalogue.problem(Choice.parse(problem));
      Query query = query(chosen, quantity, at);
      return new Solved(chosen, query, query.exact(chosen.exact()).get(0).value());
    }
  }

  public static Query query(Problem problem, String quantity, double at) {
    return problem.hasEvent()
        ? new ReachQuery(problem.time())
        : quantity.equals("psi")
            ? PsiQuery.usual(problem, at)
            : Query.of(new Question.Tail(List.of(at), problem.time()));
  }

  @Setup(Level.Trial)
  public void prepare() {
    Solved solved = SOLVED.get(new Asked(problem, quantity, at));
    Sampling sampling =
        new Sampling(solved.problem(), Choice.parse(sampler), solved.query(), TrialRunner.LOCAL);
    trials =
        new ScoredTrials(
            run -> sampling.run(1, run),
            ScoredTrials.stream(seed, solved.problem(), sampling.sampler(), work)
                .child(quantity + at),
            solved.exact(),
            work);
  }

  @Setup(Level.Iteration)
  public void nextReplica(IterationParams iteration) {
    trials.next(iteration);
  }

  @Benchmark
  public void trial() {
    trials.run();
  }

  @TearDown(Level.Iteration)
  public void report() {
    Estimate estimate = trials.estimate();
    double error =
        ScoredTrials.bounded(quantity.equals("psi") ? trials.error() : Math.expm1(trials.error()));
    double bar = Math.hypot(trials.errorBar(), estimate.diagnostics().bias());
    SecondaryMetrics.report("exact", trials.exact(), "#");
    SecondaryMetrics.report("error_in_stderrs", ScoredTrials.bounded(trials.error() / bar), "#");
    SecondaryMetrics.report("squared_error", error * error, "#");
    SecondaryMetrics.report("cpu_seconds", estimate.cost().cpuSeconds(), "s");
    SecondaryMetrics.report("work", (double) estimate.cost().work(), "moves");
    SecondaryMetrics.report("cost_seconds", estimate.cost().cpuSeconds() * error * error, "s");
    SecondaryMetrics.report("reliable", estimate.reliable() ? 1 : 0, "#");
  }
}
