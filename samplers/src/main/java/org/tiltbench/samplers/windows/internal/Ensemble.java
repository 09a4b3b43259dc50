package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Reach;

/** A way to draw paths in one window. It belongs to one thread at a time. */
public interface Ensemble {
  /**
   * Where a short run went. It steers the ladder and enters no estimate.
   *
   * @param difficulty in proportion to the work that an independent value takes
   * @param valley from one peak of Q to the other, if it has two and little between them
   */
  record Glimpse(double mean, double width, double difficulty, Optional<Reach> valley, long moves) {
    /**
     * Kurtosis less squared skewness, which is 1 for two points, 1.8 for a flat law and 3 for a
     * normal one.
     */
    private static final double TWO_PEAKS = 1.3;

    /** Of the mean. A chain that is stuck also takes few values, but does not go to and fro. */
    private static final int FEWEST_CROSSINGS = 16;

    public static Glimpse of(double[] values, double difficulty, long moves) {
      return new Glimpse(
          StatUtils.mean(values),
          Math.sqrt(StatUtils.variance(values)),
          difficulty,
          valley(values),
          moves);
    }

    /** Between the two points that have the first three moments of the values. */
    private static Optional<Reach> valley(double[] values) {
      double mean = StatUtils.mean(values);
      double width = Math.sqrt(StatUtils.populationVariance(values));
      double[] scores = Arrays.stream(values).map(value -> (value - mean) / width).toArray();
      double skew = Arrays.stream(scores).map(z -> z * z * z).sum() / scores.length;
      double kurtosis = Arrays.stream(scores).map(z -> z * z * z * z).sum() / scores.length;
      long crossings =
          IntStream.range(1, scores.length).filter(i -> scores[i - 1] * scores[i] < 0).count();
      double half = Math.sqrt(1 + skew * skew / 4);
      return kurtosis - skew * skew < TWO_PEAKS && crossings >= FEWEST_CROSSINGS
          ? Optional.of(
              new Reach(mean + width * (skew / 2 - half), mean + width * (skew / 2 + half)))
          : Optional.empty();
    }
  }

  /** The samples of a real run, with what was seen of it. */
  record Harvest(Samples samples, Diagnostics diagnostics, long moves) {}

  /** Another window, which may start from where this one is. */
  Ensemble neighbour(Window window, Seed seed);

  Glimpse explore(double work, Workers workers);

  /** Comes after {@link #explore}, and keeps about {@code mostValues} at most. */
  Harvest sample(double work, int mostValues, Workers workers);

  /**
   * Samples all the windows that descend from this one, given in the order of their Q. By default
   * they do not interact.
   */
  default List<Harvest> sampleLadder(
      List<Ensemble> ladder, double[] works, int mostValues, Workers workers) {
    return workers.map(ladder.size(), k -> ladder.get(k).sample(works[k], mostValues, workers));
  }
}
