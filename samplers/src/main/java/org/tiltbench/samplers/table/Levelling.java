package org.tiltbench.samplers.table;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A guide under which the local growth rate is as level as a given work can make it. A narrow table
 * takes Noda's iteration, and any other the sweeps of {@link SharedField}. The weights are exact
 * for any guide, so neither has to converge.
 */
final class Levelling {
  private static final int FEWEST_ROUNDS = 16;

  /** Rounds without a narrower range after which only rounding is left. */
  private static final int PATIENCE = 50;

  /** ln h by state. */
  final double[] logGuide;

  final Jumps jumps;
  final double[] growth;

  /** What it took to find. */
  long moves;

  private Levelling(double[] logGuide, Jumps jumps, double lambda) {
    this.logGuide = logGuide;
    this.jumps = jumps;
    growth = jumps.growth(lambda);
  }

  static Optional<Levelling> of(Links links, Band band, double lambda, double work) {
    boolean eliminates = FEWEST_ROUNDS * (band.costOfElimination() + Jumps.cost(links)) <= work;
    double cost = Jumps.cost(links) + (eliminates ? band.costOfElimination() : 0);
    if (FEWEST_ROUNDS * cost > work) {
      return Optional.empty();
    }
    double[] logGuide = new double[links.states()];
    Levelling best = null;
    double spent = 0;
    for (int idle = 0; spent + cost <= work && idle < PATIENCE; idle++) {
      spent += cost;
      Optional<Jumps> jumps = Jumps.guided(links, lambda, logGuide);
      if (jumps.isEmpty()) {
        break;
      }
      Levelling now = new Levelling(logGuide.clone(), jumps.get(), lambda);
      if (best == null || now.spread() < best.spread()) {
        best = now;
        idle = 0;
      }
      if (now.spread() <= now.rounding() / 8) {
        break;
      }
      if (eliminates) {
        now.invert(links, band, logGuide);
      } else {
        SharedField.sweep(links, now.jumps, lambda, logGuide);
      }
    }
    if (best != null) {
      best.moves = (long) spent;
    }
    return Optional.ofNullable(best);
  }

  private void invert(Links links, Band band, double[] next) {
    double[] ones = new double[next.length];
    Arrays.fill(ones, 1);
    double[] factors = resolvent(links, band, 1e-9 * spread()).solve(ones);
    Arrays.setAll(next, state -> next[state] + Math.log(factors[state]));
    // Differences of ln h make the rates, so it is kept small.
    double middle = StatUtils.mean(next);
    Arrays.setAll(next, state -> next[state] - middle);
  }

  /** Of the guided generator, at this much above the highest growth rate. */
  Resolvent resolvent(Links links, Band band, double shift) {
    double[] slack = shortfalls(links);
    Arrays.setAll(slack, state -> slack[state] + shift);
    return new Resolvent(links, band, rates(links), slack);
  }

  /** The rate at which each state loses weight against the one that grows fastest. */
  double[] shortfalls(Links links) {
    double highest = StatUtils.max(growth);
    return Arrays.stream(growth)
        .map(own -> links.discrete ? -Math.expm1(own - highest) : highest - own)
        .toArray();
  }

  /** The guided rates. On a discrete clock they leave over the shortfall. */
  double[] rates(Links links) {
    double[] rates = jumps.rates.clone();
    double highest = StatUtils.max(growth);
    for (int state = 0; links.discrete && state < growth.length; state++) {
      double kept = Math.exp(growth[state] - highest);
      for (int link = links.start[state]; link < links.start[state + 1]; link++) {
        rates[link] *= kept;
      }
    }
    return rates;
  }

  double spread() {
    return StatUtils.max(growth) - StatUtils.min(growth);
  }

  /** What rounding leaves of the spread. */
  double rounding() {
    return 4
        * Math.ulp(1 + StatUtils.max(logGuide) - StatUtils.min(logGuide))
        * (StatUtils.max(jumps.escape) + Math.abs(growth[0]));
  }
}
