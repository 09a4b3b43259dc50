package org.tiltbench.samplers.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.internal.WeightSum;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;
import org.tiltbench.samplers.markov.internal.Foresight;

/**
 * Paths of a finite time under a guide that changes from one stretch to the next, and fades towards
 * the end. A steady guide would avoid the final states in which it is small, though they may carry
 * the weight. The start is drawn in proportion to its prospects, for the same reason.
 */
final class SteeredPaths implements Dynamics {
  private static final int STRETCHES = 24;
  private static final int MOST_LINKS = 100_000;

  /** It lasts until the time {@code end}. */
  private static final class Stretch {
    final double end;
    final Jumps jumps;
    final double[] logGuide;

    Stretch(double end, Jumps jumps, double[] logGuide) {
      this.end = end;
      this.jumps = jumps;
      this.logGuide = logGuide;
    }
  }

  private final List<Stretch> stretches;
  private final double time;
  private final double[] cumulativeStarts;
  private final double[] logStartRatios;
  private double moveRate;

  private SteeredPaths(
      List<Stretch> stretches, double time, Occupation occupation, double[] logProspects) {
    this.stretches = stretches;
    this.time = time;
    cumulativeStarts = occupation.shares().map(Math::log).toArray();
    WeightSum total = new WeightSum();
    IntStream.range(0, logProspects.length)
        .forEach(state -> total.add(cumulativeStarts[state] + logProspects[state]));
    logStartRatios = Arrays.stream(logProspects).map(log -> total.log() - log).toArray();
    Arrays.setAll(
        cumulativeStarts,
        state ->
            Math.exp(cumulativeStarts[state] - logStartRatios[state])
                + (state == 0 ? 0 : cumulativeStarts[state - 1]));
  }

  static Optional<Foresight.Steered> of(
      Links links, Band band, Occupation occupation, double lambda, double time, double work) {
    double fixed = STRETCHES * Jumps.cost(links);
    if (links.to.length > MOST_LINKS || 2 * fixed > work || !occupation.rightInRareStates()) {
      return Optional.empty();
    }
    return Levelling.of(links, band, lambda, 0.6 * (work - fixed))
        .flatMap(
            level ->
                Prospects.of(links, band, level, time, work - fixed - level.moves)
                    .flatMap(
                        prospects ->
                            along(prospects, links, occupation, lambda, time)
                                .map(
                                    paths ->
                                        new Foresight.Steered(
                                            paths,
                                            (long) fixed
                                                + level.moves
                                                + prospects.moves
                                                + paths.timeAFewPaths()))));
  }

  /**
   * The stretches lengthen with the square of their number from the end, where prospects change
   * fastest.
   */
  private static Optional<SteeredPaths> along(
      Prospects prospects, Links links, Occupation occupation, double lambda, double time) {
    List<Stretch> stretches = new ArrayList<>();
    for (int number = 1, near = 0; near < prospects.steps; number++) {
      int far =
          (int)
              Math.max(
                  near + 1, Math.round(prospects.steps * Math.pow((double) number / STRETCHES, 2)));
      // A discrete step aims at the prospects after it.
      double[] logGuide = prospects.logsWith((near + far + (links.discrete ? -1 : 1)) / 2);
      Optional<Jumps> jumps = Jumps.guided(links, lambda, logGuide);
      if (jumps.isEmpty()) {
        return Optional.empty();
      }
      double left = time * near / prospects.steps;
      stretches.add(
          0, new Stretch(time - (links.discrete ? Math.rint(left) : left), jumps.get(), logGuide));
      near = far;
    }
    return Optional.of(
        new SteeredPaths(stretches, time, occupation, prospects.logsWith(prospects.steps)));
  }

  /** No formula gives the moves of such a path. The stream is fixed, and enters no estimate. */
  private long timeAFewPaths() {
    int count = 4;
    long moves =
        over(time, new Seed(0).stream())
            .advance(new Coordinates(1, count), 0, count, new Increments(count));
    moveRate = moves / (count * time);
    return moves;
  }

  @Override
  public double moveRate() {
    return moveRate;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    long intervals = Math.round(time / interval);
    ContinuousSampler waits = ZigguratSampler.Exponential.of(random);
    return new Propagator() {
      private long calls;

      @Override
      public long advance(Walkers walkers, int from, int to, Increments increments) {
        long number = calls++ % intervals;
        double now = number * interval;
        double until = number + 1 == intervals ? time : (number + 1) * interval;
        double[] states = ((Coordinates) walkers).values();
        double[] logRatios = increments.logLikelihoodRatio();
        int first = stretchAfter(now);
        double[] logsAtEnd = stretches.get(stretchAfter(until)).logGuide;
        long moves = 0;
        for (int walker = from; walker < to; walker++) {
          if (number == 0) {
            states[walker] =
                Chance.search(
                    cumulativeStarts,
                    0,
                    cumulativeStarts.length,
                    cumulativeStarts[cumulativeStarts.length - 1] * random.nextDouble());
          }
          int state = (int) states[walker];
          increments.current()[walker] = 0;
          logRatios[walker] =
              number == 0 ? logStartRatios[state] : -stretches.get(first).logGuide[state];
          double clock = now;
          for (int k = first; clock < until; k++) {
            double end = Math.min(until, stretches.get(k).end);
            moves +=
                stretches
                    .get(k)
                    .jumps
                    .extend(states, walker, end - clock, random, waits, increments);
            clock = end;
          }
          logRatios[walker] += number + 1 == intervals ? 0 : logsAtEnd[(int) states[walker]];
        }
        return moves;
      }
    };
  }

  private int stretchAfter(double moment) {
    int k = 0;
    while (k < stretches.size() - 1 && stretches.get(k).end <= moment) {
      k++;
    }
    return k;
  }
}
