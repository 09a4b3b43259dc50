package org.tiltbench.samplers.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Roughly, the weight E[exp(λQ)] that is still to come from each state, as the end of a time draws
 * back. It is found in a limited number of steps, relative to a level guide, so that it stays in
 * the range of doubles.
 */
final class Prospects {
  private static final int FEWEST_STEPS = 64;
  private static final int MOST_STEPS = 2048;
  private static final double SMALLEST = 1e-290;

  /** The steps that fill the time. */
  final int steps;

  final long moves;
  private final double[] logGuide;
  private final UnaryOperator<double[]> step;
  private double[] relative;
  private int done;

  private Prospects(Levelling level, int steps, double moves, UnaryOperator<double[]> step) {
    this.steps = steps;
    this.moves = (long) moves;
    this.step = step;
    logGuide = level.logGuide;
    double least = StatUtils.min(logGuide);
    relative =
        Arrays.stream(logGuide).map(log -> Math.max(SMALLEST, Math.exp(least - log))).toArray();
  }

  /** By explicit steps where the work allows those, and otherwise by longer, implicit ones. */
  static Optional<Prospects> of(Links links, Band band, Levelling level, double time, double work) {
    double[] rates = level.rates(links);
    double[] exits = MathArrays.ebeAdd(links.escapes(rates), level.shortfalls(links));
    double sweep = (links.to.length + 4.0 * links.states()) / 4;
    double explicit =
        links.discrete ? time : Math.max(FEWEST_STEPS, Math.ceil(4 * time * StatUtils.max(exits)));
    double implicit =
        Math.floor(Math.min(MOST_STEPS, (work - band.costOfElimination()) / band.costOfSolution()));
    if (explicit * sweep
            <= (implicit < FEWEST_STEPS ? work : Math.min(work, MOST_STEPS * band.costOfSolution()))
        && explicit < Integer.MAX_VALUE) {
      double length = time / explicit;
      return Optional.of(
          new Prospects(
              level,
              (int) explicit,
              explicit * sweep,
              y -> forward(links, rates, exits, length, y)));
    }
    // An implicit step runs slow where the guide is far from level.
    if (implicit < FEWEST_STEPS || level.spread() * time > implicit) {
      return Optional.empty();
    }
    Resolvent resolvent = level.resolvent(links, band, implicit / time);
    return Optional.of(
        new Prospects(
            level,
            (int) implicit,
            band.costOfElimination() + implicit * band.costOfSolution(),
            resolvent::solve));
  }

  private static double[] forward(
      Links links, double[] rates, double[] exits, double length, double[] y) {
    double[] next = new double[y.length];
    for (int state = 0; state < y.length; state++) {
      double gain = 0;
      for (int link = links.start[state]; link < links.start[state + 1]; link++) {
        gain += rates[link] * y[links.to[link]];
      }
      next[state] = Math.max(0, 1 - length * exits[state]) * y[state] + length * gain;
    }
    return next;
  }

  /**
   * Their logarithms up to a constant, with this many steps left. Each call must ask for no fewer.
   */
  double[] logsWith(int left) {
    for (; done < left; done++) {
      relative = step.apply(relative);
      double scale = 1 / StatUtils.max(relative);
      for (int state = 0; state < relative.length; state++) {
        double scaled = scale * relative[state];
        relative[state] = scaled > SMALLEST ? scaled : SMALLEST;
      }
    }
    return IntStream.range(0, relative.length)
        .mapToDouble(state -> logGuide[state] + Math.log(relative[state]))
        .toArray();
  }
}
