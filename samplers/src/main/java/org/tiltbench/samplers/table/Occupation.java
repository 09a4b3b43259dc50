package org.tiltbench.samplers.table;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The share of its time that a chain spends in each state, from which paths start.
 *
 * @param converged whether it is right to about nine digits
 */
record Occupation(RealVector shares, boolean converged) {
  private static final int MOST_ELIMINATED = 1200;
  private static final double MOST_PRODUCTS = 1e9;
  private static final int MOST_SWEEPS = 100_000;

  static Occupation of(Links links) {
    return links.states() <= MOST_ELIMINATED
        ? eliminated(links, links.rate)
        : swept(
            links, links.rate, null, (int) Math.min(MOST_SWEEPS, MOST_PRODUCTS / links.to.length));
  }

  /** Roughly, under other rates. */
  Occupation under(Links links, double[] rates) {
    return links.states() <= 100
        ? eliminated(links, rates)
        : swept(links, rates, shares.toArray(), 30);
  }

  /** Grassmann, Taksar and Heyman's elimination, which never subtracts. */
  private static Occupation eliminated(Links links, double[] rates) {
    int states = links.states();
    double[][] flow = new double[states][states];
    for (int state = 0; state < states; state++) {
      for (int link = links.start[state]; link < links.start[state + 1]; link++) {
        flow[state][links.to[link]] += rates[link];
      }
    }
    double[] downwards = new double[states];
    for (int last = states - 1; last > 0; last--) {
      downwards[last] = Math.max(Double.MIN_NORMAL, StatUtils.sum(flow[last], 0, last));
      for (int i = 0; i < last; i++) {
        double share = flow[i][last] / downwards[last];
        for (int j = 0; share > 0 && j < last; j++) {
          flow[i][j] += share * flow[last][j];
        }
      }
    }
    RealVector shares = new ArrayRealVector(states);
    shares.setEntry(0, 1);
    for (int state = 1; state < states; state++) {
      double inflow = 0;
      for (int i = 0; i < state; i++) {
        inflow += shares.getEntry(i) * flow[i][state];
      }
      // Scaled at each step, since the shares may span more than doubles do.
      shares.mapMultiplyToSelf(downwards[state] / (inflow + downwards[state]));
      shares.setEntry(state, inflow / (inflow + downwards[state]));
    }
    return new Occupation(shares, true);
  }

  /** Iterates the chain of jumps, which holds back a third of its flow so that it has no period. */
  private static Occupation swept(
      Links links, double[] rates, double @Nullable [] guess, int sweeps) {
    double[] escape = links.escapes(rates);
    double[] flow = new double[escape.length];
    Arrays.setAll(flow, state -> guess == null ? 1 : guess[state] * escape[state]);
    double change = 1;
    for (int sweep = 0; sweep < sweeps && change > 1e-13; sweep++) {
      double[] inflow = new double[flow.length];
      for (int state = 0; state < flow.length; state++) {
        double time = flow[state] / escape[state];
        for (int link = links.start[state]; link < links.start[state + 1]; link++) {
          inflow[links.to[link]] += time * rates[link];
        }
      }
      change = MathArrays.distance1(flow, inflow) / StatUtils.sum(flow);
      Arrays.setAll(flow, state -> (flow[state] + 2 * inflow[state]) / 3);
    }
    return new Occupation(
        new ArrayRealVector(
            MathArrays.normalizeArray(MathArrays.ebeDivide(flow, escape), 1), false),
        change <= 1e-13);
  }

  double mean(double[] ofState) {
    return shares.dotProduct(new ArrayRealVector(ofState, false));
  }
}
