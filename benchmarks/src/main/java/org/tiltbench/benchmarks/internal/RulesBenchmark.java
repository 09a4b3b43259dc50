package org.tiltbench.benchmarks.internal;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.cloning.internal.CloningPlan;
import org.tiltbench.samplers.cloning.internal.Population;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * The speed of models given as rules. Each iteration runs both sides of its ratio, so that the
 * machine's drift cancels.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RulesBenchmark {
  private static final int PATHS = 500;
  private static final double TIME = 1000;
  private static final double LATTICE_MOVES = 5e7;

  private final Workers oneThread = Workers.of(1);
  private final UniformRandomProvider random = new Seed(ForkNumbers.current()).stream();

  /** Compiled PRISM modules beside a loop written for that one model. */
  @Benchmark
  public void compiled() {
    MarkovSystem system = (MarkovSystem) RuleModels.workshop().model();
    Walkers walkers = system.walkers(PATHS);
    system.start(walkers, 0, PATHS, random);
    Increments increments = new Increments(PATHS);
    Propagator natural = system.natural().over(TIME, random);
    Workers.Timed<Long> compiled =
        oneThread.timed(unused -> natural.advance(walkers, 0, PATHS, increments));
    double[] shipped = {0};
    Workers.Timed<Long> byHand =
        oneThread.timed(
            unused ->
                IntStream.range(0, PATHS)
                    .mapToLong(path -> RuleModels.workshopByHand(TIME, random, shipped))
                    .sum());
    SecondaryMetrics.report("slowdown", compiled.cpuSeconds() / byHand.cpuSeconds(), "x");
    SecondaryMetrics.report("jump_time", 1e9 * compiled.cpuSeconds() / compiled.result(), "ns");
    SecondaryMetrics.report("current_ratio", StatUtils.sum(increments.current()) / shipped[0], "x");
  }

  /** A move of plain cloning on 10,000 sites beside one on 100, selection included. */
  @Benchmark
  public void lattice() {
    double small = moveTime(100);
    double large = moveTime(10_000);
    SecondaryMetrics.report("growth", large / small, "x");
    SecondaryMetrics.report("move_time_100", small, "ns");
    SecondaryMetrics.report("move_time_10000", large, "ns");
  }

  private double moveTime(int sites) {
    MarkovSystem system = (MarkovSystem) RuleModels.exclusion(sites).model();
    long steps =
        Math.max(
            5,
            (long)
                (LATTICE_MOVES
                    / (KernelBenchmark.WALKERS
                        * KernelBenchmark.INTERVAL
                        * system.natural().moveRate())));
    Population population =
        new Population(
            system,
            new CloningPlan(
                KernelBenchmark.LAMBDA / sites,
                Motion.PLAIN,
                Resampling.SYSTEMATIC,
                KernelBenchmark.WALKERS,
                1,
                KernelBenchmark.INTERVAL,
                steps,
                0),
            new Seed(random.nextLong()),
            oneThread);
    long before = population.moves();
    return 1e9
        * oneThread
            .timed(
                unused -> LongStream.range(0, steps).mapToDouble(step -> population.step()).sum())
            .cpuSeconds()
        / (population.moves() - before);
  }
}
