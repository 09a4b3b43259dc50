package org.tiltbench.samplers.rules.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/** Gillespie's direct method, or on the discrete clock one move in each step. */
final class Gillespie implements Propagator {
  private final Walker walker;
  private final boolean discrete;
  private final double interval;
  private final UniformRandomProvider random;
  private final ContinuousSampler waits;
  private final Tally tally;

  /**
   * What is gathered, and what it costs.
   *
   * @param guided whether the log ratio is the integral of the local growth rate
   * @param counted whether Q is given beside it. Under a guide, λQ is then taken off the log ratio.
   * @param lambda the tilt of that growth rate
   * @param setUp the moves that it takes to work out a walker's rates afresh
   * @param jump the same for one jump
   */
  record Tally(boolean guided, boolean counted, double lambda, double setUp, double jump) {
    Tally counting(boolean wanted) {
      return new Tally(guided, wanted, lambda, setUp, jump);
    }
  }

  Gillespie(
      Walker walker, boolean discrete, Tally tally, double interval, UniformRandomProvider random) {
    this.walker = walker;
    this.discrete = discrete;
    this.tally = tally;
    this.interval = interval;
    this.random = random;
    waits = ZigguratSampler.Exponential.of(random);
  }

  @Override
  public long advance(Walkers walkers, int from, int to, Increments increments) {
    States states = (States) walkers;
    long jumps = 0;
    for (int i = from; i < to; i++) {
      states.load(i, walker.state);
      walker.settle();
      jumps += run(i, increments);
      states.store(i, walker.state);
    }
    return (long) Math.ceil((to - from) * tally.setUp() + jumps * tally.jump());
  }

  private long run(int index, Increments increments) {
    double dwelt = 0;
    double jumped = 0;
    double excess = 0;
    double fields = 0;
    long jumps = 0;
    for (double left = interval; left > 0; jumps++) {
      double wait =
          walker.escape() == 0
              ? Double.POSITIVE_INFINITY
              : discrete ? 1 : waits.sample() / walker.escape();
      double stay = wait < left ? wait : left;
      dwelt += stay * walker.dwell();
      excess += stay * walker.excess();
      if (wait > left) {
        break;
      }
      int move = walker.choose(random.nextDouble());
      jumped += walker.q(move);
      fields += walker.field(move);
      walker.make(move);
      left -= wait;
    }
    if (!Double.isFinite(dwelt + jumped)) {
      throw new BadInputException(
          "a reward of the model is infinite, or no number, in a state that it reaches");
    }
    increments.current()[index] = tally.counted() ? dwelt + jumped : 0;
    increments.logLikelihoodRatio()[index] =
        tally.guided()
            ? excess + tally.lambda() * (tally.counted() ? -jumped : dwelt)
            : excess - fields;
    return jumps;
  }
}
