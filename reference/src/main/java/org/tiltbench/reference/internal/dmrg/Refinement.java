package org.tiltbench.reference.internal.dmrg;

import java.util.Arrays;

/**
 * ψ from one start, at growing bond dimensions, with an error that is estimated from how it still
 * moves.
 */
final class Refinement {
  private static final int GAUGE_STATES = 6;
  private static final int MOST_GAUGES = 12;
  private static final int MOST_SWEEPS = 16;

  private final LocalRules rules;
  private final double unit;
  private final Sweeps sweeps;
  private Sweeps.Result last;
  private double work;

  /** How far the last bond dimension moved ψ. */
  private double step = Double.POSITIVE_INFINITY;

  private double error = Double.POSITIVE_INFINITY;

  /** It first settles its gauge, in turns with a few states. */
  Refinement(LocalRules rules, double lambda, double[][] balanced, double[][] amplitudes) {
    this.rules = rules;
    double[][] gauge = Arrays.stream(balanced).map(double[]::clone).toArray(double[][]::new);
    unit =
        Math.max(
            rules.changes().stream()
                .mapToDouble(
                    change ->
                        Math.max(change.rate(), Math.exp(Gauge.logRate(change, lambda, gauge))))
                .max()
                .orElseThrow(),
            rules.dwell().stream()
                .mapToDouble(gain -> Math.abs(lambda * gain))
                .max()
                .orElseThrow());
    sweeps = new Sweeps(ChainOperator.of(rules, lambda, gauge, unit), amplitudes);
    for (int round = 0; ; round++) {
      work += sweeps.sweep(GAUGE_STATES).work();
      last = sweeps.sweep(GAUGE_STATES);
      work += last.work();
      if (round == MOST_GAUGES || last.overlap() > 0.8) {
        break;
      }
      double gain = Gauge.improve(gauge, sweeps.vector(0), sweeps.vector(1));
      sweeps.change(ChainOperator.of(rules, lambda, gauge, unit));
      if (gain < 0.1 && round > 0) {
        break;
      }
    }
  }

  /**
   * Sweeps with so many states until ψ is steady to within what is wanted, or the work is spent.
   */
  void refine(int states, double wanted, double allowed) {
    double before = psi();
    double drift = Double.POSITIVE_INFINITY;
    double[] seen = new double[MOST_SWEEPS];
    double limit = work + allowed;
    for (int count = 0; count < MOST_SWEEPS && (count < 2 || work < limit); count++) {
      last = sweeps.sweep(states);
      work += last.work();
      seen[count] = psi();
      if (count > 0) {
        drift = drift(seen, count, before);
        if (drift <= Math.max(Math.max(wanted / 4, rounding()), Math.abs(psi() - before) / 8)) {
          break;
        }
      }
    }
    double earlier = step;
    step = Math.abs(psi() - before);
    // The quotient is no bound, so two dimensions may agree by chance. Errors seldom fall
    // thirtyfold from one to the next.
    error = Math.max(step, earlier / 30) + 2 * drift + 2 * unit * last.spread() + rounding();
  }

  /**
   * What further sweeps may still change, if their changes fall as the last two did. The two
   * directions of a sweep may differ for ever.
   */
  private static double drift(double[] seen, int count, double before) {
    int gap = count >= 4 ? 2 : 1;
    double change = Math.abs(seen[count] - seen[count - gap]);
    double earlier = Math.abs(seen[count - gap] - (count == 1 ? before : seen[count - 2 * gap]));
    return change == 0 ? 0 : change / (1 - Math.min(0.95, change / earlier));
  }

  double rounding() {
    return 1e-14 * unit * rules.sites() / Math.max(last.overlap(), Double.MIN_NORMAL);
  }

  /** Below this, ψ is zero to within rounding. */
  double floor() {
    return 1e-12 * unit * rules.sites();
  }

  double psi() {
    return unit * last.psi();
  }

  double error() {
    return error;
  }

  double work() {
    return work;
  }

  double lastWork() {
    return last.work();
  }

  /** The most that its profile differs from another's. */
  double distanceTo(Refinement other) {
    return last.profile().getLInfDistance(other.last.profile());
  }
}
