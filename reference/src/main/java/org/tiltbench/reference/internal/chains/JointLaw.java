package org.tiltbench.reference.internal.chains;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.Vectors;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * P(state, Q) after each tick of a uniformised clock, on a moving window of Q. Each column, one
 * value of Q, has a binary exponent of its own, so tails far below 1e-308 keep their digits.
 */
public final class JointLaw {
  private static final int EMPTY = Integer.MIN_VALUE / 4;

  /** Losing cells to underflow cannot matter to columns above this. */
  private static final double UNDERFLOW_DEPTH = -600;

  private final MetzlerMatrix generator;
  private final double clock;

  /** The distinct increments of Q, in order, 0 among them. */
  private final int[] increments;

  /** For each jump, its place among the increments. */
  private final int[] kind;

  private final int stay;
  private double[][] cell;
  private double[][] next;
  private int[] exponent = {0};
  private double[] mass = {1};

  /** The window is this part of the arrays. */
  private int offset;

  private int width = 1;
  private long first;

  public JointLaw(JumpProcess process, double clock, WideVector start) {
    generator = process.generator;
    this.clock = clock;
    increments =
        IntStream.concat(IntStream.of(0), Arrays.stream(process.q)).distinct().sorted().toArray();
    kind = Arrays.stream(process.q).map(q -> Arrays.binarySearch(increments, q)).toArray();
    stay = Arrays.binarySearch(increments, 0);
    cell = new double[process.states()][];
    Arrays.setAll(cell, i -> new double[] {Math.exp(start.log(i))});
    next = new double[process.states()][0];
  }

  /** A column pays for its jumps, for shifting and scaling its states, and for a few logarithms. */
  public static double costPerColumn(JumpProcess process) {
    long kinds = Math.max(3, Arrays.stream(process.q).distinct().count());
    return process.generator.cost() + (2.0 + kinds) * process.states() + 20.0 * kinds + 140;
  }

  /** The numbers that a tick holds for each column. */
  int cellsPerColumn() {
    return Math.max(cell.length, increments.length);
  }

  long first() {
    return first;
  }

  public int width() {
    return width;
  }

  int columnsGainedPerTick() {
    return increments[increments.length - 1] - increments[0];
  }

  /** ln P(Q = first + c). */
  public double logMass(int c) {
    return Math.log(mass[offset + c]) + exponent[offset + c] * Logs.LN2;
  }

  /** Advances one tick and keeps every column. */
  public void tick() {
    int wider = width + columnsGainedPerTick();
    int[] exponents = nextExponents(wider);
    spread(alignment(exponents), wider);
    exponent = exponents;
    mass = new double[wider];
    for (double[] row : cell) {
      Vectors.addScaled(1, row, mass, wider);
    }
    first += increments[0];
    offset = 0;
    width = wider;
  }

  /** Advances one tick, then drops the outer columns whose ln P is below the floor. */
  public void tick(double logFloor) {
    tick();
    while (logMass(width - 1) < logFloor) {
      width--;
    }
    while (logMass(0) < logFloor) {
      offset++;
      first++;
      width--;
    }
    if (logFloor < UNDERFLOW_DEPTH) {
      checkUnderflow();
    }
  }

  /** Each new column takes the scale of the largest one that can feed it. */
  private int[] nextExponents(int wider) {
    int[] exponents = new int[wider];
    Arrays.fill(exponents, EMPTY);
    for (int c = 0; c < width; c++) {
      if (mass[offset + c] > 0) {
        int scale = exponent[offset + c] + Math.getExponent(mass[offset + c]);
        for (int q : increments) {
          exponents[c + q - increments[0]] = Math.max(exponents[c + q - increments[0]], scale);
        }
      }
    }
    return exponents;
  }

  /** For each increment and new column, the factor that brings its source to the new scale. */
  private double[][] alignment(int[] exponents) {
    double[][] factors = new double[increments.length][exponents.length];
    for (int k = 0; k < increments.length; k++) {
      int shift = increments[k] - increments[0];
      for (int c = 0; c < width; c++) {
        if (mass[offset + c] > 0) {
          factors[k][c + shift] =
              WideVector.powerOfTwo(exponent[offset + c] - exponents[c + shift]);
        }
      }
    }
    return factors;
  }

  /** Q runs along the rows, so that every inner loop is one that the JIT vectorises. */
  private void spread(double[][] factors, int wider) {
    for (int i = 0; i < next.length; i++) {
      if (next[i].length < wider) {
        next[i] = new double[wider + wider / 8 + 8];
      } else {
        Arrays.fill(next[i], 0, wider, 0);
      }
    }
    double[][] moved = new double[increments.length][wider];
    for (int i = 0; i < cell.length; i++) {
      for (int k = 0; k < increments.length; k++) {
        System.arraycopy(cell[i], offset, moved[k], increments[k] - increments[0], width);
        multiply(moved[k], factors[k]);
      }
      Vectors.addScaled((clock + generator.diagonal[i]) / clock, moved[stay], next[i], wider);
      for (int e = generator.start[i]; e < generator.start[i + 1]; e++) {
        Vectors.addScaled(
            generator.value[e] / clock, moved[kind[e]], next[generator.column[e]], wider);
      }
    }
    double[][] spent = cell;
    cell = next;
    next = spent;
  }

  private static void multiply(double[] x, double[] factor) {
    for (int c = 0; c < x.length; c++) {
      x[c] *= factor[c];
    }
  }

  private void checkUnderflow() {
    for (double[] row : cell) {
      for (int c = offset; c < offset + width; c++) {
        if (row[c] < 1e-240 && row[c] > 0) {
          throw new NoExactAnswerException(
              "the rates are too far apart for exact probabilities this far into the tail");
        }
      }
    }
  }
}
