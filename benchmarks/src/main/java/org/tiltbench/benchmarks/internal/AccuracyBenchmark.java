package org.tiltbench.benchmarks.internal;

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
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.PsiQuery;

/**
 * One estimate of ψ(λ) on one thread for each iteration, with its squared error against the exact
 * value. A fixed number of trials, not of seconds, makes all but the times reproducible.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AccuracyBenchmark {
  @Param("sep-boundary")
  public String problem;

  @Param("cloning")
  public String sampler;

  @Param("0.3")
  public double lambda;

  @Param("2e6")
  public double work;

  @Param("1")
  public long seed;

  private ScoredTrials trials;

  @Setup(Level.Trial)
  public void prepare() {
    Problem chosen = Catalogue.problem(Choice.parse(problem));
    trials =
        new ScoredTrials(
            chosen,
            Choice.parse(sampler),
            PsiQuery.usual(chosen, lambda).question(),
            exact(chosen, lambda),
            work,
            seed);
  }

  public static double exact(Problem problem, double lambda) {
    double exact = PsiQuery.usual(problem, lambda).exact(problem.exact()).get(0).value();
    if (!Double.isFinite(exact)) {
      throw new BadInputException("psi is infinite at lambda = " + lambda + ", so it has no error");
    }
    return exact;
  }

  @Setup(Level.Iteration)
  public void nextReplica(IterationParams iteration) {
    trials.next(iteration);
  }

  @Benchmark
  public void psi() {
    trials.run();
  }

  /** The same, as one rung of a ladder of budgets. */
  @Benchmark
  public void ladder() {
    trials.run();
  }

  /** The same, in a contest of guided and plain cloning. */
  @Benchmark
  public void guide() {
    trials.run();
  }

  @TearDown(Level.Iteration)
  public void report() {
    Estimate estimate = trials.estimate();
    double error = trials.error();
    Cost cost = estimate.cost();
    SecondaryMetrics.report("exact", trials.exact(), "psi");
    SecondaryMetrics.report("error", error, "psi");
    SecondaryMetrics.report("error_in_stderrs", error / trials.errorBar(), "#");
    SecondaryMetrics.report("squared_error", error * error, "psi^2");
    SecondaryMetrics.report("cpu_seconds", cost.cpuSeconds(), "s");
    SecondaryMetrics.report("work", (double) cost.work(), "moves");
    SecondaryMetrics.report("cost_seconds", cost.cpuSeconds() * error * error, "s*psi^2");
    SecondaryMetrics.report("cost_work", cost.work() * error * error, "moves*psi^2");
    SecondaryMetrics.report("reliable", estimate.reliable() ? 1 : 0, "#");
    estimate
        .diagnostics()
        .values()
        .forEach((name, value) -> SecondaryMetrics.report(name, value, "#"));
  }
}
