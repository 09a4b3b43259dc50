package org.tiltbench.samplers.table;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tiltbench.samplers.internal.WeightSum;

/**
 * The share of its time that a chain spends in each state, from which paths start.
 *
 * @param converged whether it is right to about nine digits
 * @param rightInRareStates whether that holds for each state by itself
 */
record Occupation(RealVector shares, boolean converged, boolean rightInRareStates) {
  private static final int MOST_ELIMINATED = 1200;
  private static final double MOST_PRODUCTS = 1e9;
  private static final int MOST_SWEEPS = 100_000;

  /**
   * Parts of a chain that hardly exchange look converged at once, so iteration must give one answer
   * from two starts.
   */
  static Occupation of(Links links) {
    if (links.states() <= MOST_ELIMINATED) {
      return eliminated(links, links.rate);
    }
    int sweeps = (int) Math.min(MOST_SWEEPS, MOST_PRODUCTS / links.to.length);
    double[] inOneState = new double[links.states()];
    inOneState[0] = 1;
    Occupation spread =
        swept(
            links,
            links.rate,
            DoubleStream.generate(() -> 1).limit(links.states()).toArray(),
            sweeps);
    boolean converged =
        spread.converged
            && spread.shares.getL1Distance(swept(links, links.rate, inOneState, sweeps).shares)
                < 1e-8;
    return new Occupation(spread.shares, converged, converged && spread.rightInRareStates);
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
      for (int j = 0; j < last; j++) {
        flow[last][j] /= downwards[last];
      }
      for (int i = 0; i < last; i++) {
        double share = flow[i][last];
        for (int j = 0; share > 0 && j < last; j++) {
          flow[i][j] += share * flow[last][j];
        }
      }
    }
    // In logarithms, since a barrier between two wells may be deeper than doubles reach.
    double[] logShares = new double[states];
    for (int state = 1; state < states; state++) {
      WeightSum inflow = new WeightSum();
      for (int i = 0; i < state; i++) {
        inflow.add(logShares[i] + Math.log(flow[i][state]));
      }
      logShares[state] = inflow.log() - Math.log(downwards[state]);
    }
    double largest = StatUtils.max(logShares);
    RealVector shares = new ArrayRealVector(logShares).map(log -> Math.exp(log - largest));
    shares.mapDivideToSelf(shares.getL1Norm());
    // In some orders a rate over such a barrier is itself lost.
    boolean lost =
        IntStream.range(1, states)
            .anyMatch(
                state -> downwards[state] < 1e-290 || logShares[state] == Double.NEGATIVE_INFINITY);
    return new Occupation(shares, !lost, !lost);
  }

  /** Iterates the chain of jumps, which holds back a third of its flow so that it has no period. */
  private static Occupation swept(Links links, double[] rates, double[] guess, int sweeps) {
    double[] escape = links.escapes(rates);
    double[] flow = new double[escape.length];
    Arrays.setAll(flow, state -> guess[state] * escape[state]);
    double change = 1;
    double ownChange = 1;
    for (int sweep = 0; sweep < sweeps && (change > 1e-13 || ownChange > 1e-11); sweep++) {
      double[] inflow = new double[flow.length];
      for (int state = 0; state < flow.length; state++) {
        double time = flow[state] / escape[state];
        for (int link = links.start[state]; link < links.start[state + 1]; link++) {
          inflow[links.to[link]] += time * rates[link];
        }
      }
      change = MathArrays.distance1(flow, inflow) / StatUtils.sum(flow);
      ownChange = 0;
      for (int state = 0; state < flow.length; state++) {
        ownChange =
            Math.max(ownChange, Math.abs(flow[state] - inflow[state]) / (flow[state] + 1e-250));
      }
      Arrays.setAll(flow, state -> (flow[state] + 2 * inflow[state]) / 3);
    }
    return new Occupation(
        new ArrayRealVector(
            MathArrays.normalizeArray(MathArrays.ebeDivide(flow, escape), 1), false),
        change <= 1e-13,
        ownChange <= 1e-11);
  }

  double mean(double[] ofState) {
    return shares.dotProduct(new ArrayRealVector(ofState, false));
  }
}
