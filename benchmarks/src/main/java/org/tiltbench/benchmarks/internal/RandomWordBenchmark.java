package org.tiltbench.benchmarks.internal;

import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.tiltbench.samplers.Seed;

/** The do-nothing baseline: a move takes one random word, so no kernel can beat this. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class RandomWordBenchmark {
  private final UniformRandomProvider random = new Seed(0).stream();

  @Benchmark
  public long draw() {
    return random.nextLong();
  }
}
