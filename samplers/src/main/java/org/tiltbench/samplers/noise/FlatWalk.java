package org.tiltbench.samplers.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.Seed;

/** A chain under {@link FlatWeights}, which it first learns and then only follows. */
final class FlatWalk {
  /** The part of the range, at each end, that a crossing must get to. */
  private static final double END_ZONE = 0.1;

  /** The part of the learning after which the factor falls in any case. */
  private static final double DESCENT = 0.25;

  private static final double FEWEST_ENTRIES = 30;

  /** The part of the learning that must pass with no new cell before the factor first falls. */
  private static final double PATIENCE = 0.05;

  /**
   * Times that the first factor could raise every cell by one for each cell, within the learning.
   */
  private static final double FILLINGS = 10;

  private final UniformVector state;
  private final FlatWeights weights;
  private final UniformRandomProvider random;
  private final ContinuousSampler exponential;
  private final int scales;
  private long moves;
  private long steps;
  private long accepted;
  private long crossings;

  FlatWalk(UniformVector state, FlatWeights weights, Seed seed) {
    this.state = state;
    this.weights = weights;
    random = seed.stream();
    exponential = ZigguratSampler.Exponential.of(random);
    scales = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, state.length() / 4));
  }

  /** A walk of its own, from this one's state. */
  FlatWalk fork(Seed seed) {
    return new FlatWalk(state.copy(), weights, seed);
  }

  long moves() {
    return moves;
  }

  long steps() {
    return steps;
  }

  /** Passages of the run from one end of the range to the other. */
  long crossings() {
    return crossings;
  }

  double acceptance() {
    return (double) accepted / steps;
  }

  /**
   * Wang and Landau's rule, with Belardinelli and Pereyra's schedule: ln f halves whenever every
   * cell has been visited, until it meets cells/steps, which it then follows. Gives the last ln f.
   */
  double learn(double work) {
    int start = weights.cellOf(state.current());
    weights.meet(start, start);
    boolean[] visited = new boolean[weights.cells()];
    // A large factor piles up errors wherever the walk is slow. This one still fills a steep table.
    double factor =
        Math.min(1, FILLINGS * Math.pow(weights.cells(), 2) * state.typicalCost() / work);
    double first = factor;
    boolean following = false;
    long lastDiscovery = 0;
    while (moves < work) {
      int known = weights.seenCells();
      for (int i = 0; i < 4 * visited.length; i++) {
        int cell = step(true);
        weights.raise(cell, factor);
        visited[cell] = true;
      }
      lastDiscovery = weights.seenCells() > known ? moves : lastDiscovery;
      boolean explored =
          factor < first || known == visited.length || moves - lastDiscovery > PATIENCE * work;
      if (!following && explored && allVisited(visited)) {
        factor /= 2;
        Arrays.fill(visited, false);
        following = factor < (double) known / steps;
      }
      // A cell that is seldom entered must not hold the factor up: what it lags by at the end would
      // trap the run.
      double ceiling =
          Math.max((double) known / steps, first * Math.pow(DESCENT * work / moves, 3));
      factor = following ? (double) known / steps : Math.min(factor, ceiling);
    }
    // A cell holds the walk for about exp(its depth) steps, of which it has its share.
    weights.freeze(Math.log1p((double) steps / weights.seenCells() / FEWEST_ENTRIES));
    return factor;
  }

  private boolean allVisited(boolean[] visited) {
    return IntStream.range(0, visited.length)
        .allMatch(cell -> visited[cell] || !weights.seen(cell));
  }

  /** Q after every {@code stride} steps at the fixed weights. */
  double[] run(int count, long stride) {
    double[] values = new double[count];
    int lastEnd = 0;
    for (int i = 0; i < count; i++) {
      for (long step = 0; step < stride; step++) {
        step(false);
      }
      values[i] = state.current();
      double place = weights.place(values[i]);
      int side = place < END_ZONE ? -1 : place > 1 - END_ZONE ? 1 : lastEnd;
      crossings += side * lastEnd < 0 ? 1 : 0;
      lastEnd = side;
    }
    return values;
  }

  /**
   * No one n_c suits the whole range, so half the steps redraw one entry and the rest any scale.
   */
  private int step(boolean learning) {
    int scale = random.nextInt(2 * scales) - scales;
    moves += state.redraw(1 << Math.max(0, scale), random);
    int from = weights.cellOf(state.previous());
    int to = weights.cellOf(state.current());
    if (learning) {
      weights.meet(to, from);
    }
    boolean success =
        state.settle(weights.logWeightOf(to) - weights.logWeightOf(from), exponential);
    steps++;
    accepted += success ? 1 : 0;
    return success ? to : from;
  }
}
