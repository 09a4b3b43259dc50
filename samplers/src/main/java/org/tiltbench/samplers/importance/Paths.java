package org.tiltbench.samplers.importance;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/** Simulates paths of one dynamics from the stationary state, in legs of equal length. */
record Paths(MarkovSystem system, Dynamics dynamics, double legTime, int legs) {
  private static final int BLOCK = 512;

  /** Receives each path's totals from its start to the end of a leg. */
  interface Observer {
    void see(int leg, double current, double logLikelihoodRatio);
  }

  Paths(MarkovSystem system, Dynamics dynamics, double time) {
    this(system, dynamics, time, 1);
  }

  /** The moves that one path is expected to take, with its start and one for each weighing. */
  double cost() {
    return dynamics.moveRate() * legTime * legs + system.startCost() + legs;
  }

  /** Simulates {@code count} paths and gives the moves that they took. */
  long run(long count, UniformRandomProvider random, Observer observer) {
    int block = (int) Math.min(BLOCK, count);
    Walkers walkers = system.walkers(block);
    Propagator propagator = dynamics.over(legTime, random);
    Increments increments = new Increments(block);
    double[] current = new double[block];
    double[] logRatio = new double[block];
    long moves = 0;
    for (long done = 0; done < count; done += block) {
      int size = (int) Math.min(block, count - done);
      moves += system.start(walkers, 0, size, random);
      Arrays.fill(current, 0);
      Arrays.fill(logRatio, 0);
      for (int leg = 0; leg < legs; leg++) {
        moves += propagator.advance(walkers, 0, size, increments);
        for (int i = 0; i < size; i++) {
          current[i] += increments.current()[i];
          logRatio[i] += increments.logLikelihoodRatio()[i];
          observer.see(leg, current[i], logRatio[i]);
        }
      }
    }
    return moves;
  }
}
