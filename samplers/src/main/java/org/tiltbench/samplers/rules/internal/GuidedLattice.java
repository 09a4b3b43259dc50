package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.markov.Propagator;

/**
 * Gillespie's method for a lattice under a guide. Each move keeps the rate that it would have if it
 * were enabled, which a jump nearby multiplies by tabulated factors. So a jump takes no
 * exponential. Rounding cannot build up, since every interval works the rates out afresh.
 */
final class GuidedLattice {
  /**
   * The factors of one guide. Each pair holds 1, for when the rest of its monomial fails, and then
   * the factor.
   */
  static final class Factors {
    private final double[] plain;
    private final double[] ofMonomial;
    private final double[] entering;
    private final double[] leaving;

    /** Whether no rate can leave the range of doubles. */
    final boolean bounded;

    Factors(Couplings couplings, double lambda, double[] coefficients) {
      double[] logs = couplings.coefficients(coefficients);
      plain = new double[couplings.rates.length];
      Arrays.setAll(plain, move -> couplings.rates[move] * Math.exp(lambda * couplings.qs[move]));
      ofMonomial = new double[2 * logs.length];
      Arrays.setAll(ofMonomial, i -> i % 2 == 0 ? 1 : Math.exp(logs[i / 2]));
      entering = new double[2 * couplings.useMove.length];
      Arrays.setAll(entering, i -> ofMonomial[2 * couplings.useMonomial[i / 2] + i % 2]);
      leaving = new double[entering.length];
      Arrays.setAll(leaving, i -> 1 / entering[i]);
      bounded =
          IntStream.range(0, plain.length)
              .allMatch(
                  move ->
                      Arrays.stream(
                                  logs,
                                  couplings.firstMonomial[move],
                                  couplings.firstMonomial[move + 1])
                              .map(Math::abs)
                              .sum()
                          < Field.STRONGEST / 2);
    }
  }

  private final Couplings couplings;
  private final Factors factors;
  private final Dependencies plain;
  private final Dependencies guided;
  private final double lambda;
  private final int[] state;

  /** By literal, 1 or 0. */
  private final int[] holds;

  /** By move: 1 or 0 as it is enabled, and its guided rate if it were. */
  private final double[] enabled;

  private final double[] rates;
  private final double[] groupSums;
  private double escape;

  private double naturalEscape;
  private double dwell;

  GuidedLattice(
      Couplings couplings,
      Factors factors,
      Dependencies plain,
      Dependencies guided,
      double lambda) {
    this.couplings = couplings;
    this.factors = factors;
    this.plain = plain;
    this.guided = guided;
    this.lambda = lambda;
    state = new int[couplings.always / couplings.kinds];
    holds = new int[couplings.always + 1];
    enabled = new double[couplings.rates.length];
    rates = new double[enabled.length];
    groupSums = new double[Math.max(1, (rates.length + guided.groupSize - 1) / guided.groupSize)];
  }

  void load(States states, int walker) {
    states.load(walker, state);
    Arrays.fill(holds, 0);
    holds[couplings.always] = 1;
    naturalEscape = 0;
    dwell = 0;
    for (int site = 0; site < state.length; site++) {
      holds[site * couplings.kinds + state[site]] = 1;
      dwell += couplings.dwell[state[site]];
    }
    int[] literals = couplings.literals;
    for (int move = 0; move < rates.length; move++) {
      double rate = factors.plain[move];
      for (int i = 2 * couplings.firstMonomial[move];
          i < 2 * couplings.firstMonomial[move + 1];
          i += 2) {
        rate *= factors.ofMonomial[i + (holds[literals[i]] & holds[literals[i + 1]])];
      }
      rates[move] = rate;
      enabled[move] = 0;
      enable(move);
    }
    for (int group = 0; group < groupSums.length; group++) {
      sum(group);
    }
    total();
  }

  double escape() {
    return escape;
  }

  double growth() {
    return escape - naturalEscape + lambda * dwell;
  }

  /** Overwrites the derivatives of {@link #growth} by the coefficients of the guide. */
  void slopes(double[] slopes) {
    Arrays.fill(slopes, 0);
    for (int move = 0; slopes.length > 0 && move < rates.length; move++) {
      if (enabled[move] > 0) {
        couplings.addChanges(move, holds, rates[move], slopes);
      }
    }
  }

  private void enable(int move) {
    int[] before = couplings.before;
    double now =
        holds[before[3 * move]] & holds[before[3 * move + 1]] & holds[before[3 * move + 2]];
    naturalEscape += (now - enabled[move]) * couplings.rates[move];
    enabled[move] = now;
  }

  private void sum(int group) {
    double sum = 0;
    for (int move = group * guided.groupSize, end = Math.min(rates.length, move + guided.groupSize);
        move < end;
        move++) {
      sum += enabled[move] * rates[move];
    }
    groupSums[group] = sum;
  }

  private void total() {
    double total = 0;
    for (double sum : groupSums) {
      total += sum;
    }
    escape = total;
  }

  private void jump(int move) {
    for (int i = 3 * move; i < 3 * move + 3; i++) {
      int old = couplings.before[i];
      int fresh = couplings.after[i];
      if (old != fresh) {
        holds[old] = 0;
        multiply(old, factors.leaving);
        holds[fresh] = 1;
        multiply(fresh, factors.entering);
        state[fresh / couplings.kinds] = fresh % couplings.kinds;
        dwell += couplings.dwell[fresh] - couplings.dwell[old];
      }
    }
    for (int other : plain.affected[move]) {
      enable(other);
    }
    for (int group : guided.groups[move]) {
      sum(group);
    }
    total();
  }

  private void multiply(int literal, double[] by) {
    int[] moves = couplings.useMove;
    int[] others = couplings.useOther;
    for (int use = couplings.firstUse[literal], end = couplings.firstUse[literal + 1];
        use < end;
        use++) {
      rates[moves[use]] *= by[2 * use + holds[others[use]]];
    }
  }

  private int choose(double uniform) {
    double level = uniform * escape;
    int group = 0;
    for (; group < groupSums.length - 1 && level >= groupSums[group]; group++) {
      level -= groupSums[group];
    }
    int last = Math.min(rates.length, (group + 1) * guided.groupSize) - 1;
    int move = last;
    double sum = 0;
    for (int i = group * guided.groupSize; i < last; i++) {
      sum += enabled[i] * rates[i];
      move -= Chance.hit(level, sum);
    }
    // Rounding may carry the level past the last move that can be made.
    while (enabled[move] * rates[move] == 0) {
      move--;
    }
    return move;
  }

  Propagator over(double interval, Gillespie.Tally tally, UniformRandomProvider random) {
    ContinuousSampler waits = ZigguratSampler.Exponential.of(random);
    return (walkers, from, to, increments) -> {
      long jumps = 0;
      for (int walker = from; walker < to; walker++) {
        load((States) walkers, walker);
        double left = interval;
        double logWeight = 0;
        double current = 0;
        for (double wait = waits.sample() / escape;
            wait < left;
            wait = waits.sample() / escape, jumps++) {
          logWeight += wait * growth();
          left -= wait;
          int move = choose(random.nextDouble());
          current += wait * dwell + couplings.qs[move];
          jump(move);
        }
        increments.current()[walker] = tally.counted() ? current + left * dwell : 0;
        increments.logLikelihoodRatio()[walker] =
            logWeight + left * growth() - lambda * increments.current()[walker];
        ((States) walkers).store(walker, state);
      }
      return (long) Math.ceil((to - from) * tally.setUp() + jumps * tally.jump());
    };
  }
}
