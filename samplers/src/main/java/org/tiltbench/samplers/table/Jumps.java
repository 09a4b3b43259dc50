package org.tiltbench.samplers.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.internal.Coordinates;

/**
 * Gillespie's method at the rates w·exp(field). On a discrete clock they are normalised in each
 * state.
 */
final class Jumps {
  /** Beyond this a rate may leave the range of doubles. */
  static final double STRONGEST_FIELD = 300;

  private final Links links;
  private final double[] field;

  /** Summed within each state. */
  private final double[] cumulative;

  final double[] rates;
  final double[] escape;

  /**
   * By state, the log weight of unit time: the excess of the escape rate, or ln of the
   * normalisation.
   */
  private final double[] excess;

  Jumps(Links links, double[] field) {
    this.links = links;
    this.field = field;
    rates = new double[field.length];
    Arrays.setAll(rates, link -> links.rate[link] * Math.exp(field[link]));
    escape = links.escapes(rates);
    excess = new double[links.states()];
    cumulative = new double[rates.length];
    for (int state = 0; state < excess.length; state++) {
      double sum = 0;
      double gain = 0;
      for (int link = links.start[state]; link < links.start[state + 1]; link++) {
        gain += links.rate[link] * Math.expm1(field[link]);
        rates[link] /= links.discrete ? escape[state] : 1;
        sum += rates[link];
        cumulative[link] = sum;
      }
      excess[state] =
          !links.discrete ? gain : gain > -0.5 ? Math.log1p(gain) : Math.log(escape[state]);
      escape[state] = sum;
    }
  }

  /** Under a tilt and a guide, unless those are too strong. */
  static Optional<Jumps> guided(Links links, double lambda, double[] logGuide) {
    double[] field = links.field(lambda, logGuide);
    return Arrays.stream(field).allMatch(each -> Math.abs(each) <= STRONGEST_FIELD)
        ? Optional.of(new Jumps(links, field))
        : Optional.empty();
  }

  /** The moves that it takes to make one. */
  static double cost(Links links) {
    return 6.0 * links.to.length;
  }

  /** The local growth rate of each state, if the field is that of this tilt and some guide. */
  double[] growth(double lambda) {
    return IntStream.range(0, excess.length)
        .mapToDouble(state -> excess[state] + lambda * links.dwell[state])
        .toArray();
  }

  /** Gives Q and the likelihood ratio. */
  Propagator over(double interval, UniformRandomProvider random) {
    return over(interval, random, excess, 1);
  }

  /** Gives the integral of a growth rate as the log ratio, and no Q. */
  Propagator growing(double[] growth, double interval, UniformRandomProvider random) {
    return over(interval, random, growth, 0);
  }

  private Propagator over(
      double interval, UniformRandomProvider random, double[] growth, double counted) {
    ContinuousSampler waits = ZigguratSampler.Exponential.of(random);
    return (walkers, from, to, increments) -> {
      double[] states = ((Coordinates) walkers).values();
      long moves = 0;
      for (int walker = from; walker < to; walker++) {
        increments.current()[walker] = 0;
        increments.logLikelihoodRatio()[walker] = 0;
        moves += extend(states, walker, interval, random, waits, increments, growth, counted);
      }
      return moves;
    };
  }

  /** Moves one walker on, and adds to its Q and its log ratio. */
  long extend(
      double[] states,
      int walker,
      double interval,
      UniformRandomProvider random,
      ContinuousSampler waits,
      Increments increments) {
    return extend(states, walker, interval, random, waits, increments, excess, 1);
  }

  private long extend(
      double[] states,
      int walker,
      double interval,
      UniformRandomProvider random,
      ContinuousSampler waits,
      Increments increments,
      double[] growth,
      double counted) {
    long moves = 0;
    int state = (int) states[walker];
    double current = 0;
    double logRatio = 0;
    for (double left = interval; left > 0; moves++) {
      double wait = links.discrete ? 1 : waits.sample() / escape[state];
      double stay = Math.min(wait, left);
      current += stay * links.dwell[state];
      logRatio += stay * growth[state];
      if (wait <= left) {
        int link =
            Chance.search(
                cumulative,
                links.start[state],
                links.start[state + 1],
                escape[state] * random.nextDouble());
        current += links.q[link];
        logRatio -= counted * field[link];
        state = links.to[link];
      }
      left -= wait;
    }
    states[walker] = state;
    increments.current()[walker] += counted * current;
    increments.logLikelihoodRatio()[walker] += logRatio;
    return moves;
  }
}
