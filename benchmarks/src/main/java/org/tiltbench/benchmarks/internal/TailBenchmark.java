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
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

/**
 * What the box map's P(r > t − 4.5) costs as the time grows: Tapias, Sanders and Altmann's fig. 5.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class TailBenchmark {
  private static final double WANTED_ERROR = 0.1;

  @Param("chaos-mh")
  public String sampler;

  @Param("8")
  public int time;

  @Param("1e7")
  public double work;

  @Param("1")
  public long seed;

  private ScoredTrials trials;

  @Setup(Level.Trial)
  public void prepare() {
    Problem problem = Catalogue.problem(Choice.parse("box-map time=" + time));
    Question tail = new Question.Tail(List.of(time - 4.5), time);
    trials =
        new ScoredTrials(
            problem,
            Choice.parse(sampler),
            tail,
            Query.of(tail).exact(problem.exact()).get(0).value(),
            work,
            seed);
  }

  @Setup(Level.Iteration)
  public void nextReplica(IterationParams iteration) {
    trials.next(iteration);
  }

  @Benchmark
  public void tail() {
    trials.run();
  }

  /** The true error of the probability, which is finite even if the event was never seen. */
  @TearDown(Level.Iteration)
  public void report() {
    double excess = Math.expm1(trials.error()) / WANTED_ERROR;
    SecondaryMetrics.report(
        "work_for_10_percent", trials.estimate().cost().work() * excess * excess, "moves");
  }
}
