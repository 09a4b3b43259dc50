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
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.run.Sampling;

/** Guided cloning on a long open chain, at λ and at its mirror image −A − λ. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class LargeChainBenchmark {
  private static final int SITES = 50;
  private static final double LAMBDA = 0.3;

  /** The reservoirs' odds differ 81-fold, and a particle that crosses counts on every bond. */
  private static final double AFFINITY = Math.log(81) / (SITES + 1);

  @Param("1")
  public long seed;

  private final Problem problem = Catalogue.problem(Choice.parse("sep-boundary sites=" + SITES));
  private long replica;
  private Estimate mirrored;
  private List<Estimate> direct = List.of();

  private List<Estimate> estimate(double lambda) {
    Sampling sampling =
        new Sampling(problem, Choice.parse("guided-cloning"), new Question.Psi(List.of(lambda)));
    return sampling.run(
        1,
        new Run(
            new Seed(seed).child(ForkNumbers.current()).child(replica++),
            sampling.work(Profile.QUICK),
            Workers.of(1)));
  }

  @Setup(Level.Iteration)
  public void mirror() {
    mirrored = estimate(-AFFINITY - LAMBDA).get(0);
  }

  @Benchmark
  public void psi() {
    direct = estimate(LAMBDA);
  }

  @TearDown(Level.Iteration)
  public void report() {
    Estimate estimate = direct.get(0);
    SecondaryMetrics.report("psi", estimate.value(), "psi");
    SecondaryMetrics.report("stderr", estimate.stderr(), "psi");
    SecondaryMetrics.report("mirrored_psi", mirrored.value(), "psi");
    SecondaryMetrics.report(
        "asymmetry_in_stderrs",
        (estimate.value() - mirrored.value()) / Math.hypot(estimate.stderr(), mirrored.stderr()),
        "#");
  }
}
