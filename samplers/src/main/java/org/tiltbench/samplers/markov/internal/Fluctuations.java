package org.tiltbench.samplers.markov.internal;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * The mean and the variance of Q in unit time, from long natural paths that are cut into windows.
 * The variance counts the covariance of neighbouring windows, so its bias falls exponentially with
 * their length.
 */
public final class Fluctuations {
  private static final int PATHS = 64;
  private static final double RELAXATIONS_IN_WINDOW = 5;
  private static final int BURN_IN = 3;
  private static final int FEWEST_WINDOWS = 8;
  private static final int MOST_WINDOWS = 4096;

  private Fluctuations() {}

  /** The first so many cumulants, each at its order. */
  public static List<Estimate> of(MarkovSystem system, int orders, Run run) {
    Require.limit(system);
    Require.within("for sample, --cumulants", orders, 1, 2);
    double time = run.work() / (PATHS * system.natural().moveRate());
    double wanted = RELAXATIONS_IN_WINDOW * system.relaxationTime();
    int windows = (int) Math.max(FEWEST_WINDOWS, Math.min(MOST_WINDOWS, time / wanted - BURN_IN));
    double length = Clocks.nearest(system, time / (windows + BURN_IN));
    LongAdder moves = new LongAdder();
    Workers.Timed<List<double[]>> paths =
        run.workers()
            .timed(
                workers ->
                    workers.map(
                        PATHS,
                        path ->
                            gains(
                                system, length, windows, run.seed().child(path).stream(), moves)));
    Cost cost = new Cost(moves.sum(), paths.cpuSeconds());
    double mean = paths.result().stream().mapToDouble(StatUtils::mean).average().orElseThrow();
    Function<ToDoubleFunction<double[]>, Mean> overPaths =
        statistic -> {
          double[] values =
              paths.result().stream().mapToDouble(statistic).map(value -> value / length).toArray();
          return new Mean(StatUtils.mean(values), Math.sqrt(StatUtils.variance(values) / PATHS));
        };
    Mean none = new Mean(0, 0);
    Mean rate = overPaths.apply(StatUtils::mean);
    Mean variance =
        overPaths.apply(gains -> covariance(gains, mean, 0) + 2 * covariance(gains, mean, 1));
    // The mean of all windows takes its own variance out of each of the three covariances.
    double shortfall = 3 * length * rate.stderr() * rate.stderr();
    boolean remembers =
        overPaths
            .apply(gains -> covariance(gains, mean, 2) + covariance(gains, mean, 3))
            .differsFrom(none);
    boolean drifts =
        overPaths
            .apply(gains -> StatUtils.mean(gains, 0, windows / 2) - StatUtils.mean(gains))
            .differsFrom(none);
    long active = paths.result().stream().filter(gains -> StatUtils.variance(gains) > 0).count();
    Diagnostics diagnostics =
        Diagnostics.builder()
            .setting("window", Require.plain(length))
            .setting("windows", windows)
            .doubtIf(remembers || length < wanted / 2, Doubts.TOO_SHORT)
            .doubtIf(drifts, Doubts.DRIFTING)
            .doubtIf(
                active < PATHS / 2,
                "Q hardly varied in most paths, so rare events may be missing: use more work")
            .build();
    return List.of(
            new Estimate(1, rate.value(), rate.stderr(), cost, diagnostics),
            new Estimate(2, variance.value() + shortfall, variance.stderr(), cost, diagnostics))
        .subList(0, orders);
  }

  private static double[] gains(
      MarkovSystem system,
      double length,
      int windows,
      UniformRandomProvider random,
      LongAdder moves) {
    Walkers walker = system.walkers(1);
    moves.add(system.start(walker, 0, 1, random));
    Propagator natural = system.natural().over(length, random);
    Increments increments = new Increments(1);
    double[] gains = new double[windows];
    for (int window = -BURN_IN; window < windows; window++) {
      moves.add(natural.advance(walker, 0, 1, increments));
      gains[Math.max(0, window)] = increments.current()[0];
    }
    return gains;
  }

  private static double covariance(double[] gains, double mean, int lag) {
    return IntStream.range(lag, gains.length)
        .mapToDouble(i -> (gains[i] - mean) * (gains[i - lag] - mean))
        .average()
        .orElseThrow();
  }
}
