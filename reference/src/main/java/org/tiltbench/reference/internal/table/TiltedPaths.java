package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.tiltbench.reference.internal.chains.Uniformisation;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Vectors;

/**
 * The paths of one duration, weighted by exp(cQ), and their characteristic function Z(c + iω)/Z(c).
 * In the gauge of the eigenvector at c they are those of a Markov chain, so nothing overflows
 * however far the tilt goes. A small table is exponentiated by squaring, at a cost that grows only
 * as the logarithm of its fastest rate; a large one is stepped.
 */
final class TiltedPaths {
  /** Complex multiplications for one frequency. An inversion needs some tens of those at least. */
  private static final double MAX_COST = 1e8;

  private static final double WORST_ROUNDING = 1e-4;

  /** A step's norm, and the terms after which its Taylor series is below rounding. */
  private static final double STEP_NORM = 4;

  private static final int TERMS = 32;

  final double tilt;

  /** ln Z(c). */
  final double logMoment;

  private final RateTable table;
  private final double time;
  private final int[] from;
  private final double[] rate;
  private final double[] diagonal;
  private final double[] left;
  private final double[] right;
  private final double fastest;
  private final double largestDwell;

  /** The largest logarithm that entered a rate, which sets its rounding. */
  private final double magnitude;

  TiltedPaths(RateTable table, double time, double tilt, double[] logStart, double[] logGauge) {
    this.table = table;
    this.time = time;
    this.tilt = tilt;
    from = table.origins();
    int n = table.states();
    double[] logFactor = new double[from.length];
    Arrays.setAll(logFactor, e -> tilt * table.q[e] + (logGauge[table.to[e]] - logGauge[from[e]]));
    magnitude = Math.abs(tilt) * table.largestIncrement() + largest(logGauge);
    double logDivisor =
        table.discrete
            ? IntStream.range(0, from.length)
                .mapToDouble(e -> Math.log(table.rate[e]) + logFactor[e])
                .max()
                .orElseThrow()
            : 0;
    rate = new double[from.length];
    diagonal = new double[n];
    double[] growth = new double[n];
    Arrays.setAll(diagonal, i -> tilt * table.dwell[i]);
    for (int e = 0; e < from.length; e++) {
      rate[e] = table.rate[e] * Math.exp(logFactor[e] - logDivisor);
      growth[from[e]] += rate[e];
      diagonal[from[e]] -= table.discrete ? 0 : table.rate[e];
    }
    double root =
        IntStream.range(0, n).mapToDouble(i -> growth[i] + diagonal[i]).max().orElseThrow();
    if (table.discrete) {
      Arrays.setAll(rate, e -> rate[e] / root);
    } else {
      Arrays.setAll(diagonal, i -> diagonal[i] - root);
    }
    fastest = table.discrete ? 1 : largest(diagonal);
    largestDwell = largest(table.dwell);
    left = new double[n];
    right = new double[n];
    double logScale =
        time * (table.discrete ? logDivisor + Math.log(root) : root)
            + fill(left, i -> logStart[i] + logGauge[i])
            + fill(right, i -> -logGauge[i]);
    requireWithinReach(table, fastest * time);
    double total = sum(byStart(0, false)).getReal();
    if (!(total > 1e-280)) {
      throw new NoExactAnswerException(
          "the distribution cannot be computed this far into its tail");
    }
    Arrays.setAll(left, i -> left[i] / total);
    logMoment = logScale + Math.log(total);
  }

  /** Refuses a table whose fastest rate, over the whole time, makes this many ticks. */
  static void requireWithinReach(RateTable table, double ticks) {
    if (!(16 * Logs.EPSILON * ticks < WORST_ROUNDING)) {
      throw new NoExactAnswerException(
          "the fastest rate times the time is over 2e10, where rounding would spoil the exact distribution");
    }
    if (Math.min(squaringCost(table, ticks), steppingCost(table, ticks)) > MAX_COST) {
      throw Uniformisation.tooCostly();
    }
  }

  /** Sets the entries from their logarithms, over the greatest, whose logarithm it returns. */
  private static double fill(double[] vector, IntToDoubleFunction log) {
    double top = IntStream.range(0, vector.length).mapToDouble(log).max().orElseThrow();
    Arrays.setAll(vector, i -> Math.exp(log.applyAsDouble(i) - top));
    return top;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  static Complex sum(Complex[] terms) {
    return Arrays.stream(terms).reduce(Complex.ZERO, Complex::add);
  }

  private double ticks(double frequency) {
    return (fastest + frequency * largestDwell) * time;
  }

  /** An estimate of the relative error of Z at this frequency. */
  double rounding(double frequency) {
    return Logs.EPSILON
        * (8 * ticks(frequency) + fastest * time * magnitude + 4 * Math.abs(logMoment) + 256);
  }

  /** Complex multiplications for one value at this frequency, or their equivalent. */
  double cost(double frequency) {
    return Math.min(squaringCost(table, ticks(frequency)), steppingCost(table, ticks(frequency)));
  }

  /** At least four, so that the series of one short step need not hold a long path. */
  private static int squarings(double ticks) {
    return Math.max(4, Math.getExponent(4 * ticks) + 1);
  }

  private static double squaringCost(RateTable table, double ticks) {
    double n = table.states();
    return (squarings(ticks) * n * n + 18 * (table.to.length + 4 * n)) * (n + 12);
  }

  private static double steppingCost(RateTable table, double ticks) {
    return 3.0
        * (table.to.length + table.states())
        * (table.discrete ? ticks : TERMS * Math.ceil(ticks / STEP_NORM));
  }

  /**
   * The part of the characteristic function that starts in each state.
   *
   * @param level keeps only the paths whose dwell never changes, and leaves out its phase
   */
  Complex[] byStart(double frequency, boolean level) {
    Complex[] jumps = new Complex[rate.length];
    Arrays.setAll(
        jumps,
        e ->
            level && table.dwell[from[e]] != table.dwell[table.to[e]]
                ? Complex.ZERO
                : ComplexUtils.polar2Complex(rate[e], frequency * table.q[e]));
    double turning = level ? 0 : frequency;
    double ticks = ticks(turning);
    Complex[] evolved =
        squaringCost(table, ticks) < steppingCost(table, ticks)
            ? squared(jumps, turning)
            : stepped(jumps, turning);
    Arrays.setAll(evolved, i -> evolved[i].multiply(left[i]));
    return evolved;
  }

  private Complex[] squared(Complex[] jumps, double turning) {
    int n = diagonal.length;
    Complex[][] entries = new Complex[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(entries[i], Complex.ZERO);
      entries[i][i] = new Complex(diagonal[i], turning * table.dwell[i]);
    }
    for (int e = 0; e < jumps.length; e++) {
      entries[from[e]][table.to[e]] = entries[from[e]][table.to[e]].add(jumps[e]);
    }
    ComplexMatrix matrix = ComplexMatrix.of(n, n, (i, j) -> entries[i][j]);
    long steps = table.discrete ? (long) time : 1L << squarings(ticks(turning));
    ComplexMatrix power = table.discrete ? matrix : matrix.shortExponential(time / (double) steps);
    ComplexMatrix vector = ComplexMatrix.of(n, 1, (i, j) -> new Complex(right[i]));
    for (; steps > 0; steps >>= 1) {
      vector = (steps & 1) == 0 ? vector : power.times(vector);
      power = steps > 1 ? power.times(power) : power;
    }
    Complex[] evolved = new Complex[n];
    for (int i = 0; i < n; i++) {
      evolved[i] = vector.at(i, 0);
    }
    return evolved;
  }

  /** Vectors are held as their real and imaginary parts. */
  private Complex[] stepped(Complex[] jumps, double turning) {
    int n = diagonal.length;
    double[][] entries = {
      Arrays.stream(jumps).mapToDouble(Complex::getReal).toArray(),
      Arrays.stream(jumps).mapToDouble(Complex::getImaginary).toArray()
    };
    double steps = table.discrete ? time : Math.ceil(ticks(turning) / STEP_NORM);
    double[][] vector = {right.clone(), new double[n]};
    for (int step = 0; step < steps; step++) {
      vector =
          table.discrete
              ? product(entries, 0, 0, 1, vector)
              : flowed(entries, turning, time / steps, vector);
    }
    Complex[] evolved = new Complex[n];
    for (int i = 0; i < n; i++) {
      evolved[i] = new Complex(vector[0][i], vector[1][i]);
    }
    return evolved;
  }

  /** One step of the uniformised series, whose terms are positive at ω = 0. */
  private double[][] flowed(double[][] entries, double turning, double step, double[][] vector) {
    int n = diagonal.length;
    double[][] sum = new double[2][n];
    double[][] term = vector;
    double decay = Math.exp(-fastest * step);
    for (int k = 1; k <= TERMS; k++) {
      Vectors.addScaled(decay, term[0], sum[0], n);
      Vectors.addScaled(decay, term[1], sum[1], n);
      term = product(entries, turning, fastest, step / k, term);
    }
    return sum;
  }

  /** factor · (matrix + shift) · x. */
  private double[][] product(
      double[][] entries, double turning, double shift, double factor, double[][] x) {
    double[][] result = new double[2][diagonal.length];
    for (int i = 0; i < diagonal.length; i++) {
      double stay = diagonal[i] + shift;
      double turn = turning * table.dwell[i];
      double re = stay * x[0][i] - turn * x[1][i];
      double im = stay * x[1][i] + turn * x[0][i];
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        int j = table.to[e];
        re += entries[0][e] * x[0][j] - entries[1][e] * x[1][j];
        im += entries[0][e] * x[1][j] + entries[1][e] * x[0][j];
      }
      result[0][i] = factor * re;
      result[1][i] = factor * im;
    }
    return result;
  }
}
