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
import org.tiltbench.reference.internal.core.ExactSolution.Limit;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;

/**
 * The systematic error in ψ on brownian-ring, against the length of a path for {@code tps} and the
 * walkers for {@code cloning}: Ray, Chan and Limmer's fig. 4.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ConvergenceBenchmark {
  @Param("cloning")
  public String sampler;

  @Param("0.2")
  public double lambda;

  /** The time of a path, or the number of walkers. */
  @Param("8")
  public String size;

  @Param("1e6")
  public double work;

  @Param("1")
  public long seed;

  private ScoredTrials trials;

  /** The error is taken against the integrator's own ψ, so that its step adds none. */
  @Setup(Level.Trial)
  public void prepare() {
    boolean paths = sampler.equals("tps");
    Problem problem =
        Catalogue.problem(Choice.parse("brownian-ring" + (paths ? " time=" + size : "")));
    trials =
        new ScoredTrials(
            problem,
            Choice.parse(paths ? sampler : "cloning dynamics=plain walkers=" + size),
            paths
                ? new Question.FiniteTimePsi(List.of(lambda), problem.time())
                : new Question.Psi(List.of(lambda)),
            problem
                .trait(Trait.Stepped.class)
                .orElseThrow()
                .solver()
                .get()
                .get(Limit.class)
                .psi(lambda)
                .value(),
            work,
            seed);
  }

  @Setup(Level.Iteration)
  public void nextReplica(IterationParams iteration) {
    trials.next(iteration);
  }

  @Benchmark
  public void psi() {
    trials.run();
  }

  @TearDown(Level.Iteration)
  public void report() {
    SecondaryMetrics.report("systematic_error", trials.error(), "psi");
  }
}
