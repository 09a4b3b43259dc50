package org.tiltbench.samplers.guided.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * Paths under a guide for each stretch of their time. Along the way a walker's weight carries the h
 * of where it stands, which a whole path has divided out again.
 */
record GuidedPaths(List<Stretch> stretches, double moveRate) implements Dynamics {
  /** It lasts until the time {@code end}. */
  record Stretch(double end, LocalGuide guide) {}

  private record Piece(int stretch, double length) {}

  /** It begins again each time that it has covered all the stretches. */
  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    double time = stretches.get(stretches.size() - 1).end();
    long intervals = Math.round(time / interval);
    Course course = new Course(random);
    return new Propagator() {
      private long calls;

      @Override
      public long advance(Walkers walkers, int from, int to, Increments increments) {
        long number = calls++ % intervals;
        return course.advance(
            walkers,
            from,
            to,
            increments,
            number * interval,
            number + 1 == intervals ? time : (number + 1) * interval);
      }
    };
  }

  /** Runs walkers between any two times. It belongs to one thread. */
  final class Course {
    private final UniformRandomProvider random;
    private final Map<Piece, Propagator> pieces = new HashMap<>();

    Course(UniformRandomProvider random) {
      this.random = random;
    }

    long advance(
        Walkers walkers, int from, int to, Increments increments, double now, double until) {
      double[] currents = new double[to - from];
      double[] logRatios = new double[to - from];
      long moves = now == 0 ? addLogValues(0, 1, walkers, from, logRatios) : 0;
      double clock = now;
      for (int k = 0; k < stretches.size() && clock < until; k++) {
        double end = stretches.get(k).end();
        if (end <= clock) {
          continue;
        }
        moves +=
            pieces
                .computeIfAbsent(
                    new Piece(k, Math.min(end, until) - clock),
                    piece ->
                        stretches.get(piece.stretch()).guide().counting(piece.length(), random))
                .advance(walkers, from, to, increments);
        for (int i = 0; i < currents.length; i++) {
          currents[i] += increments.current()[from + i];
          logRatios[i] += increments.logLikelihoodRatio()[from + i];
        }
        if (end <= until) {
          moves +=
              addLogValues(k, -1, walkers, from, logRatios)
                  + addLogValues(k + 1, 1, walkers, from, logRatios);
        }
        clock = end;
      }
      System.arraycopy(currents, 0, increments.current(), from, currents.length);
      System.arraycopy(logRatios, 0, increments.logLikelihoodRatio(), from, currents.length);
      return moves;
    }

    /** Past the last stretch h is 1. */
    private long addLogValues(int stretch, int sign, Walkers walkers, int from, double[] sums) {
      if (stretch == stretches.size()) {
        return 0;
      }
      Guide guide = stretches.get(stretch).guide();
      for (int i = 0; i < sums.length; i++) {
        sums[i] += sign * guide.logValue(walkers, from + i);
      }
      return (long) (guide.overhead() * sums.length / 2);
    }
  }
}
