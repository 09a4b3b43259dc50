package org.tiltbench.samplers.rules.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * The natural dynamics of a few compiled moves in continuous time: {@link Gillespie}'s loop with
 * nothing in it that a tilt needs.
 */
final class FewMoves implements Propagator {
  /**
   * Between these, a uniform share of the escape rate stays below it. Elsewhere the general loop
   * goes on, or says what is wrong.
   */
  private static final double SLOWEST = 1e-290;

  private static final double FASTEST = 1e100;

  private final CompiledMoves moves;
  private final Gillespie general;
  private final double restart;
  private final double interval;
  private final UniformRandomProvider random;
  private final ContinuousSampler waits;
  private final int[] state;
  private final int[] scratch;

  /** By move, and then their sum. */
  private final double[] rates;

  FewMoves(
      Rules rules,
      CompiledMoves moves,
      Gillespie general,
      double restart,
      double interval,
      UniformRandomProvider random) {
    this.moves = moves;
    this.general = general;
    this.restart = restart;
    this.interval = interval;
    this.random = random;
    waits = ZigguratSampler.Exponential.of(random);
    state = new int[rules.variables().size()];
    scratch = new int[state.length];
    rates = new double[rules.moves().size() + 1];
  }

  @Override
  public long advance(Walkers walkers, int from, int to, Increments increments) {
    long jumps = 0;
    for (int walker = from; walker < to; walker++) {
      jumps += run((States) walkers, walker, increments);
    }
    return (long) Math.ceil((to - from) * restart + jumps);
  }

  private long run(States states, int walker, Increments increments) {
    states.load(walker, state);
    moves.rates(state, rates);
    double current = 0;
    double left = interval;
    long jumps = 0;
    for (; ; jumps++) {
      int move = moves.choose(rates, random.nextDouble());
      double escape = rates[rates.length - 1];
      if (move < 0 || !(escape > SLOWEST && escape < FASTEST)) {
        break;
      }
      double wait = waits.sample() / escape;
      if (wait >= left) {
        current += left * moves.dwell(state);
        left = 0;
        break;
      }
      current += wait * moves.dwell(state) + moves.q(move, state);
      left -= wait;
      moves.fire(move, state, scratch, rates);
    }
    states.store(walker, state);
    if (left > 0) {
      jumps += general.run(states, walker, left, increments);
      current += increments.current()[walker];
    }
    increments.current()[walker] = Gillespie.finite(current);
    increments.logLikelihoodRatio()[walker] = 0;
    return jumps;
  }
}
