package org.tiltbench.benchmarks.internal;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.corpus.Kind;
import org.tiltbench.validation.internal.corpus.Probe;
import org.tiltbench.validation.internal.run.Contest;

/**
 * Each iteration draws a model of one kind and a question about it, and answers as {@code sample}
 * does. Its time means nothing, so it uses all cores.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class CorpusBenchmark {

  @Param("traps")
  public String kind;

  @Param("PSI")
  public Quantity quantity;

  @Param("cloning")
  public String sampler;

  /** Whether the samplers may read the table, or only what their walkers meet. */
  @Param("true")
  public boolean listed;

  @Param("1e7")
  public double work;

  @Param("1")
  public long seed;

  private int drawn;

  @Benchmark
  public void corpus() {
    Seed own =
        new Seed(seed)
            .child(kind)
            .child(quantity.label())
            .child(ForkNumbers.current())
            .child(drawn++);
    Probe table = Probe.draw(Kind.named(kind), quantity, own).orElseThrow();
    Probe probe = listed ? table : table.unlisted();
    try (Workers workers = Workers.of(Runtime.getRuntime().availableProcessors())) {
      Estimate estimate =
          sampler.equals(Contest.NAME)
              ? probe.within(Contest.USUAL_SECONDS, own.child(sampler), workers)
              : probe.by(Choice.parse(sampler), new Run(own.child(sampler), work, workers));
      SecondaryMetrics.report("error_in_stderrs", ScoredTrials.bounded(probe.miss(estimate)), "#");
      SecondaryMetrics.report(
          "relative_error", ScoredTrials.bounded(probe.relativeError(estimate)), "#");
      SecondaryMetrics.report("reliable", estimate.reliable() ? 1 : 0, "#");
    }
  }
}
