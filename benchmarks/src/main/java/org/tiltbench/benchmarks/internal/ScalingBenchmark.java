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
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.questions.Driver;

/**
 * How the time of plain cloning changes with its threads, walkers or duration. Each iteration times
 * both sides.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ScalingBenchmark {
  private static final int WALKERS = 100_000;

  /** Long enough that the start, which is partly on one thread, is a few percent. */
  private static final int DURATION = 1500;

  /** Two threads for one, or ten times the walkers or the duration. */
  @Param({"threads", "walkers", "duration"})
  public String change;

  private long replica;
  private double before;
  private double after;

  private double seconds(int threads, int walkers, int duration) {
    Driver driver =
        Catalogue.driver(
            Catalogue.problem(Choice.parse("sep-boundary")),
            Choice.parse(
                "cloning dynamics=plain interval="
                    + KernelBenchmark.INTERVAL
                    + " walkers="
                    + walkers
                    + " duration="
                    + duration));
    try (Workers workers = Workers.of(threads)) {
      long began = System.nanoTime();
      driver.estimate(
          new Question.Psi(List.of(KernelBenchmark.LAMBDA)),
          new Run(new Seed(replica++), 1, workers));
      return (System.nanoTime() - began) * 1e-9;
    }
  }

  @Setup(Level.Iteration)
  public void timeBase() {
    before =
        seconds(
            1,
            change.equals("walkers") ? WALKERS / 10 : WALKERS,
            change.equals("duration") ? DURATION / 10 : DURATION);
  }

  @Benchmark
  public void plainCloning() {
    after = seconds(change.equals("threads") ? 2 : 1, WALKERS, DURATION);
  }

  @TearDown(Level.Iteration)
  public void report() {
    if (change.equals("threads")) {
      SecondaryMetrics.report("speedup", before / after, "x");
    } else {
      SecondaryMetrics.report("time_ratio", after / before, "x");
    }
  }
}
