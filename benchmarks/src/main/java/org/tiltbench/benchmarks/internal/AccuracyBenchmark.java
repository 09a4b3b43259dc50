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
import org.openjdk.jmh.runner.IterationType;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Choice;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.trial.Trials;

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

  private final Workers oneThread = Workers.of(1);
  private Trials trials;
  private double exact;
  private long warmups;
  private long measurements;
  private long replica;
  private List<Estimate> last = List.of();

  @Setup(Level.Trial)
  public void prepare() {
    Problem chosen = Catalogue.problem(Choice.parse(problem));
    exact = chosen.exact().psi(lambda).value();
    Seed stream =
        new Seed(seed)
            .child(problem)
            .child(sampler)
            .child(Math.round(work))
            .child(ForkNumbers.current());
    trials =
        new Trials(
            Catalogue.driver(chosen, Choice.parse(sampler)),
            new Question.Psi(List.of(lambda)),
            stream,
            work);
  }

  /** Measured trials keep their seeds whatever the length of the warm-up. */
  @Setup(Level.Iteration)
  public void nextReplica(IterationParams iteration) {
    replica = iteration.getType() == IterationType.WARMUP ? --warmups : measurements++;
  }

  @Benchmark
  public void psi() {
    last = trials.replica(replica, oneThread);
  }

  @TearDown(Level.Iteration)
  public void report() {
    Estimate estimate = last.get(0);
    double error = estimate.value() - exact;
    Cost cost = estimate.cost();
    SecondaryMetrics.report("error", error, "psi");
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
