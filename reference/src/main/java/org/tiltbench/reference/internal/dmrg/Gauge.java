package org.tiltbench.reference.internal.dmrg;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A similarity transform by a factor for each kind at each site. It leaves the spectrum alone, but
 * as a tilted generator is written its two eigenvectors overlap exponentially little in the length,
 * and any truncation then ruins ψ. For exclusion the Gallavotti–Cohen mirror is such a transform
 * and a transposition, so mirrored tilts become the same problem.
 */
final class Gauge {
  private static final int STEPS = 6;

  /** A kind that is rarer than this in both vectors takes nothing from their overlap. */
  private static final double RARE = 1e-4;

  private Gauge() {}

  static double logRate(LocalRules.Change change, double lambda, double[][] gauge) {
    double log = Math.log(change.rate()) + lambda * change.q();
    for (int i = 0; i < change.before().size(); i++) {
      log +=
          gauge[change.first() + i][change.before().get(i)]
              - gauge[change.first() + i][change.after().get(i)];
    }
    return log;
  }

  /**
   * Osborne's balancing: each kind at each site is entered as often as it is left, if all
   * configurations are alike.
   */
  static double[][] balanced(LocalRules rules, double lambda) {
    int kinds = rules.kinds();
    double[][] gauge = new double[rules.sites()][kinds];
    List<LocalRules.Change> changes = rules.changes();
    double[] logs =
        changes.stream()
            .mapToDouble(
                change -> logRate(change, lambda, gauge) - change.before().size() * Math.log(kinds))
            .toArray();
    List<IntStream.Builder> lists =
        Stream.generate(IntStream::builder).limit(2L * rules.sites() * kinds).toList();
    for (int move = 0; move < logs.length; move++) {
      LocalRules.Change change = changes.get(move);
      for (int i = 0; i < change.before().size(); i++) {
        if (!change.before().get(i).equals(change.after().get(i))) {
          lists.get(2 * ((change.first() + i) * kinds + change.after().get(i))).add(move);
          lists.get(2 * ((change.first() + i) * kinds + change.before().get(i)) + 1).add(move);
        }
      }
    }
    int[][] moves = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    // Hops pass a tilt along the chain only by diffusion, which over-relaxation speeds up.
    double over = 2 / (1 + Math.PI / rules.sites());
    double largest = 1;
    for (int round = 0; round < 20 * rules.sites() && largest > 1e-5; round++) {
      largest = 0;
      for (int place = 0; place < moves.length / 2; place++) {
        double step =
            over * (logSum(logs, moves[2 * place]) - logSum(logs, moves[2 * place + 1])) / 2;
        gauge[place / kinds][place % kinds] += step;
        for (int side = 0; side < 2; side++) {
          for (int move : moves[2 * place + side]) {
            logs[move] += side == 0 ? -step : step;
          }
        }
        largest = Math.max(largest, Math.abs(step));
      }
    }
    return gauge;
  }

  private static double logSum(double[] logs, int[] moves) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int move : moves) {
      largest = Math.max(largest, logs[move]);
    }
    double sum = 0;
    for (int move : moves) {
      sum += Math.exp(logs[move] - largest);
    }
    return largest + Math.log(sum);
  }

  /**
   * Changes a gauge so that these eigenvectors overlap more, and gives ln of the gain. Their
   * product stays the same, so it lowers the product of their lengths, whose logarithm is convex.
   */
  static double improve(double[][] gauge, MatrixProduct right, MatrixProduct left) {
    int kinds = gauge[0].length;
    double[][] change = new double[gauge.length][kinds];
    double[][] ofRight = new double[gauge.length][];
    double[][] ofLeft = new double[gauge.length][];
    double first = right.logSquare(change, -1, ofRight) + left.logSquare(change, 1, ofLeft);
    double lengths = first;
    double stride = 0.25;
    for (int step = 0; step < STEPS; step++) {
      double[][] tried = new double[gauge.length][kinds];
      for (int site = 0; site < gauge.length; site++) {
        for (int kind = 0; kind < kinds; kind++) {
          tried[site][kind] =
              change[site][kind]
                  + stride
                      * Math.max(
                          -2,
                          Math.min(
                              2,
                              Math.log(
                                  (ofRight[site][kind] + RARE) / (ofLeft[site][kind] + RARE))));
        }
      }
      double[][] nowRight = new double[gauge.length][];
      double[][] nowLeft = new double[gauge.length][];
      double now = right.logSquare(tried, -1, nowRight) + left.logSquare(tried, 1, nowLeft);
      if (now < lengths) {
        change = tried;
        ofRight = nowRight;
        ofLeft = nowLeft;
        lengths = now;
      } else {
        stride /= 4;
      }
    }
    for (int site = 0; site < gauge.length; site++) {
      Dense.add(gauge[site], 1, change[site]);
    }
    return (first - lengths) / 2;
  }
}
