package org.tiltbench.samplers.table;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Shares the field λq among neighbouring transitions, so that the local growth rate varies less
 * than under the plain tilt. Each state in turn moves field between its ways in and its ways out.
 * The weights are exact for any field, so the few sweeps need not converge; on a small table they
 * come near the Doob transform.
 */
final class SharedField {
  private static final double MOST_PRODUCTS = 4e6;
  private static final int FEWEST_SWEEPS = 4;
  private static final int MOST_SWEEPS = 30;

  /** A rate changes by at most exp of this. */
  private static final double STRONGEST = 100;

  private SharedField() {}

  static Jumps plain(Links links, double lambda) {
    return under(links, lambda, new double[links.states()]);
  }

  static Jumps shared(Links links, double lambda) {
    double[] logGuide = new double[links.states()];
    Jumps jumps = plain(links, lambda);
    for (int sweep = 0;
        sweep < Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, MOST_PRODUCTS / links.to.length));
        sweep++) {
      sweep(links, jumps, lambda, logGuide);
      jumps = under(links, lambda, logGuide);
    }
    return jumps;
  }

  /** Improves the guide that these jumps were made under. */
  static void sweep(Links links, Jumps jumps, double lambda, double[] logGuide) {
    double[] growth = jumps.growth(lambda);
    double[] waits = Arrays.stream(jumps.escape).map(rate -> 1 / rate).toArray();
    double mean = MathArrays.linearCombination(growth, waits) / StatUtils.sum(waits);
    for (int state = 0; state < logGuide.length; state++) {
      double excess = (growth[state] - mean) * waits[state];
      double step = links.discrete ? excess : -Math.log1p(-Math.min(0.9, excess));
      logGuide[state] += Double.isNaN(step) ? 0 : Math.max(-2, Math.min(2, step)) / 2;
    }
  }

  private static Jumps under(Links links, double lambda, double[] logGuide) {
    return new Jumps(
        links,
        Arrays.stream(links.field(lambda, logGuide))
            .map(field -> Math.max(-STRONGEST, Math.min(STRONGEST, field)))
            .toArray());
  }
}
