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
    long jumps = 0;
    for (int i = from; i < to; i++) {
      jumps += run((States) walkers, i, interval, increments);
    }
    return (long) Math.ceil((to - from) * tally.setUp() + jumps * tally.jump());
  }

  /** One walker for any time. It gives the jumps. */
  long run(States states, int index, double time, Increments increments) {
    states.load(index, walker.state);
    walker.settle();
    double dwelt = 0;
    double jumped = 0;
    double excess = 0;
    double fields = 0;
    long jumps = 0;
    for (double left = time; left > 0; jumps++) {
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
    states.store(index, walker.state);
    double current = finite(dwelt + jumped);
    increments.current()[index] = tally.counted() ? current : 0;
    increments.logLikelihoodRatio()[index] =
        tally.guided()
            ? excess + tally.lambda() * (tally.counted() ? -jumped : dwelt)
            : excess - fields;
    return jumps;
  }

  static double finite(double current) {
    if (!Double.isFinite(current)) {
      throw new BadInputException(
          "a reward of the model is infinite, or no number, in a state that it reaches");
    }
    return current;
  }
}
