package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;

/**
 * What some natural walkers show of a model. Their seed is fixed, and what they show sets defaults
 * and doubts, never an answer.
 */
final class Habits {
  private static final int WALKERS = 16;

  /** In each half of a round. */
  private static final int LOOKS = 96;

  private static final int MOST_WATCHED = 12;
  private static final double MOST_MOVES = 1e7;

  /** A round settles a memory of up to so many looks. */
  private static final double LONGEST_MEMORY = 5;

  /**
   * Of the slowest of the watched variables and their sum. If the work ran out first, it is too
   * short.
   */
  final double relaxationTime;

  /** Where the walkers ended. */
  final List<int[]> ends;

  private final SummaryStatistics[] values;

  Habits(RuleProcess process) {
    int variables = process.size();
    values =
        Stream.generate(SummaryStatistics::new).limit(variables).toArray(SummaryStatistics[]::new);
    UniformRandomProvider random = new Seed(0).child("habits").stream();
    States states = process.walkers(WALKERS);
    process.start(states, 0, WALKERS, random);
    Dynamics natural = process.natural();
    int watched = Math.min(MOST_WATCHED, variables);
    double[][][] series = new double[watched + 1][WALKERS][LOOKS];
    Increments increments = new Increments(WALKERS);
    double gap = Clocks.nearest(process, Math.max(1, variables / 4.0) / natural.moveRate());
    double memory;
    for (double moves = 0; ; gap *= 4) {
      Propagator propagator = natural.over(gap, random);
      double before = moves;
      for (int look = -LOOKS; look < LOOKS; look++) {
        moves += propagator.advance(states, 0, WALKERS, increments);
        for (int walker = 0; look >= 0 && walker < WALKERS; walker++) {
          int[] state = states.of(walker);
          for (int i = 0; i < watched; i++) {
            series[i][walker][look] = state[(2 * i + 1) * variables / (2 * watched)];
          }
          series[watched][walker][look] = Arrays.stream(state).asDoubleStream().sum();
          for (int i = 0; look % 16 == 0 && i < variables; i++) {
            values[i].addValue(state[i]);
          }
        }
      }
      memory = Arrays.stream(series).mapToDouble(Habits::memory).max().orElseThrow();
      if (memory <= LONGEST_MEMORY
          || moves + 4 * (moves - before) > MOST_MOVES
          || gap > 1e10
          || moves < 1.25 * before) {
        break;
      }
    }
    // The slowest mode is somewhat slower than the mean over all of them.
    relaxationTime = Math.max(process.discreteClock() ? 1 : 0, 1.5 * memory * gap);
    ends = IntStream.range(0, WALKERS).mapToObj(states::of).toList();
  }

  /**
   * The integrated autocorrelation time in looks. It is taken about the mean of all walkers, so
   * those that stay apart count as remembering.
   */
  private static double memory(double[][] byWalker) {
    double mean = Arrays.stream(byWalker).flatMapToDouble(Arrays::stream).average().orElseThrow();
    IntToDoubleFunction covariance =
        lag -> {
          double sum = 0;
          for (double[] own : byWalker) {
            for (int look = lag; look < LOOKS; look++) {
              sum += (own[look] - mean) * (own[look - lag] - mean);
            }
          }
          return sum / (LOOKS - lag);
        };
    double variance = covariance.applyAsDouble(0);
    return 0.5
        + IntStream.range(1, LOOKS / 2)
            .mapToDouble(lag -> covariance.applyAsDouble(lag) / variance)
            .takeWhile(correlation -> correlation > 0.05)
            .sum();
  }

  double mean(int variable) {
    return values[variable].getMean();
  }

  double deviation(int variable) {
    return values[variable].getStandardDeviation();
  }
}
