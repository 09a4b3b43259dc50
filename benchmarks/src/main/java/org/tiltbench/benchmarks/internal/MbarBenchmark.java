package org.tiltbench.benchmarks.internal;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.markov.Normals;
import org.tiltbench.samplers.windows.internal.Autocorrelation;
import org.tiltbench.samplers.windows.internal.Mbar;
import org.tiltbench.samplers.windows.internal.Samples;
import org.tiltbench.samplers.windows.internal.Window;

/**
 * MBAR on 40 harmonic windows of 25,000 samples each, with no two values alike: the solution, and
 * one expectation with its error bar. Q is normal, so every ln Z is known.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class MbarBenchmark {
  /** The heap of its fork, which leaves the whole process under 300 MB. */
  public static final String HEAP = "-Xmx128m";

  private static final int WINDOWS = 40;
  private static final int SAMPLES = 25_008;
  private static final double SPRING = 2;

  /** Half of a window's width, so that many windows count at every sample. */
  private static final double SPACING = 0.28;

  private final List<Samples> windows = new ArrayList<>();
  private double error;

  @Setup(Level.Trial)
  public void draw() {
    Normals normals = Normals.of(new Seed(ForkNumbers.current()).stream());
    double precision = 1 + 2 * SPRING;
    for (int k = 0; k < WINDOWS; k++) {
      double centre = SPACING * (k - (WINDOWS - 1) / 2.0);
      double[] values = new double[SAMPLES];
      normals.fill(values, SAMPLES);
      Arrays.setAll(
          values, i -> 2 * SPRING * centre / precision + values[i] / Math.sqrt(precision));
      windows.add(
          Samples.ofChain(new Window(0, SPRING, centre), values, Autocorrelation.of(values)));
    }
  }

  @Benchmark
  public void solve() {
    Mean logMoment = new Mbar(windows).average(Reach.ALL, q -> q).log();
    error = (logMoment.value() - 0.5) / logMoment.stderr();
  }

  @TearDown(Level.Iteration)
  public void report() {
    long peak =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .mapToLong(pool -> pool.getPeakUsage().getCommitted())
            .sum();
    SecondaryMetrics.report("peak_memory", peak / 1e6, "MB");
    SecondaryMetrics.report("error_in_stderrs", error, "#");
  }
}
