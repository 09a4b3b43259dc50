package org.tiltbench.reference.internal.programs;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Gamma;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Rényi's representation: the sum of the K lowest of N unit-exponential levels is the time to pass
 * K exponential stages of rates (N − i)/(K − i), for i from 0. The closed form of its law
 * alternates in sign. Here a Poisson clock at the fastest rate ends each stage with some
 * probability a tick, and every term is positive.
 */
final class Stages {
  private static final int MAX_MEAN_TICKS = 100_000;

  /** Terms this far below the largest are dropped. They fall off faster than geometrically. */
  private static final double DEPTH = 50;

  private final int levels;
  private final int particles;
  private final int clockRate;

  /** By their length, a power of two. An entry does not depend on the length. */
  private final Memo<Integer, double[]> unfinished = new Memo<>(16, n -> afterTicks(n, false));

  private final Memo<Integer, double[]> finished = new Memo<>(16, n -> afterTicks(n, true));

  Stages(int levels, int particles) {
    this.levels = levels;
    this.particles = particles;
    clockRate = levels - particles + 1;
  }

  /** Entry n is ln P(all stages are over after n ticks), or ln P(they are not). */
  private double[] afterTicks(int length, boolean over) {
    double[] logEnd = new double[particles];
    double[] logStay = new double[particles];
    for (int i = 0; i < particles; i++) {
      double whole = (double) (particles - i) * clockRate;
      logEnd[i] = Math.log((levels - i) / whole);
      logStay[i] = Math.log((whole - (levels - i)) / whole);
    }
    double[] fromStage = new double[particles + 1];
    Arrays.setAll(fromStage, i -> (i == particles) == over ? 0 : Logs.ZERO);
    double[] table = new double[length];
    for (int n = 0; n < length; n++) {
      table[n] = fromStage[0];
      for (int i = 0; i < particles; i++) {
        fromStage[i] = Logs.add(logStay[i] + fromStage[i], logEnd[i] + fromStage[i + 1]);
      }
    }
    return table;
  }

  /** ln P(Q > r). */
  Bounded logAbove(double r) {
    return r <= 0 ? new Bounded(0, 0) : overTicks(r, unfinished, 0);
  }

  /** ln P(Q ≤ r). */
  Bounded logBelow(double r) {
    return r <= 0 ? new Bounded(Logs.ZERO, 0) : overTicks(r, finished, particles);
  }

  /** Averages a table over the Poisson ticks. The terms are log-concave, so they have one peak. */
  private Bounded overTicks(double r, Memo<Integer, double[]> tables, int first) {
    double mean = clockRate * r;
    if (mean > MAX_MEAN_TICKS) {
      throw new NoExactAnswerException(
          "the exact law reaches Q = " + (double) MAX_MEAN_TICKS / clockRate + ", not " + r);
    }
    // Past K ticks the terms fall at least as fast as Poisson's shifted by K.
    int last = particles + (int) (mean + 12 * Math.sqrt(mean)) + 60;
    double[] table = tables.get(2 * Integer.highestOneBit(last));
    double logMean = Math.log(mean);
    IntToDoubleFunction term = n -> n * logMean - mean - Gamma.logGamma(n + 1.0) + table[n];
    int peak =
        (int)
            Bisection.first(
                first, last, n -> !(term.applyAsDouble((int) n + 1) > term.applyAsDouble((int) n)));
    double top = term.applyAsDouble(peak);
    double sum = 1;
    int reach = peak;
    for (int direction = -1; direction <= 1; direction += 2) {
      double log = 0;
      for (int n = peak + direction; n >= first && n <= last && log > -DEPTH; n += direction) {
        log = term.applyAsDouble(n) - top;
        sum += Math.exp(log);
        reach = Math.max(reach, n);
      }
    }
    double value = Math.min(0, top + Math.log(sum));
    double perTick = 4 * (2 + Math.abs(logMean) + Math.log(reach + 1.0) - value);
    return new Bounded(value, Logs.EPSILON * (reach + mean + 10) * perTick);
  }
}
