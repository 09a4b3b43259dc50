package org.tiltbench.benchmarks.internal;

import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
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
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.cloning.internal.CloningPlan;
import org.tiltbench.samplers.cloning.internal.Population;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;

/** One step of a population of sep-boundary: move, weigh and resample. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class KernelBenchmark {
  static final int WALKERS = 2000;
  static final double LAMBDA = 0.3;
  static final double INTERVAL = 0.5;

  @Param({"8", "1000"})
  public int sites;

  @Param({"plain", "tilted"})
  public String dynamics;

  @Param("systematic")
  public String resampling;

  /** Fixed in range, so that recording never allocates. */
  private final Histogram latencies = new Histogram(TimeUnit.MINUTES.toNanos(10), 3);

  private Population population;
  private long movesBefore;

  @Setup(Level.Trial)
  public void prepare() {
    Problem problem = Catalogue.problem(Choice.parse("sep-boundary sites=" + sites));
    Motion motion = Typed.constant("dynamics", dynamics, Motion.class);
    Resampling scheme = Typed.constant("resampling", resampling, Resampling.class);
    CloningPlan plan =
        new CloningPlan(LAMBDA, motion, scheme, WALKERS, 1, INTERVAL, Long.MAX_VALUE, 0);
    population =
        new Population(
            (MarkovSystem) problem.model(), plan, new Seed(ForkNumbers.current()), Workers.of(1));
  }

  @Setup(Level.Iteration)
  public void reset() {
    latencies.reset();
    movesBefore = population.moves();
  }

  @Benchmark
  public double step() {
    long began = System.nanoTime();
    double growth = population.step();
    latencies.recordValue(System.nanoTime() - began);
    return growth;
  }

  @TearDown(Level.Iteration)
  public void report() {
    double nanos = latencies.getMean() * latencies.getTotalCount();
    SecondaryMetrics.report("move_time", nanos / (population.moves() - movesBefore), "ns");
    SecondaryMetrics.report("step_p50", latencies.getValueAtPercentile(50) / 1e3, "us");
    SecondaryMetrics.report("step_p99", latencies.getValueAtPercentile(99) / 1e3, "us");
    SecondaryMetrics.report("step_max", latencies.getMaxValue() / 1e3, "us");
  }
}
