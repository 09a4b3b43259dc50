package org.tiltbench.reference.internal.finite;

import java.util.Arrays;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;

/** The law of a Q that takes finitely many whole multiples of a spacing. */
public final class LatticeLaw implements Law {
  private final long first;
  private final double[] logP;
  private final double error;
  private final double errorPerDepth;
  private final double spacing;
  private final Bins bins;
  private final Histogram values;
  private final Lazy<Histogram> binned = new Lazy<>(this::gather);

  /**
   * A whole-valued Q in bins of 1.
   *
   * @param logP entry i is ln P(Q = first + i)
   * @param error bounds the error of a logarithm, with errorPerDepth times its magnitude
   */
  public LatticeLaw(long first, double[] logP, double error, double errorPerDepth) {
    this(first, logP, error, errorPerDepth, 1, new Bins(1));
  }

  private LatticeLaw(
      long first, double[] logP, double error, double errorPerDepth, double spacing, Bins bins) {
    this.first = first;
    this.logP = logP;
    this.error = error;
    this.errorPerDepth = errorPerDepth;
    this.spacing = spacing;
    this.bins = bins;
    values = new Histogram(first, logP, Logs.ZERO, error, errorPerDepth);
  }

  /**
   * The result of a recursion on logarithms, in which no path meets more than so many roundings.
   * Each is relative to the logarithm of a cell. Over the paths to one Q that averages at most −ln
   * P(Q) plus the entropy of the cell, which is below the logarithm of their number.
   */
  public static LatticeLaw fromLogRecursion(long first, double[] logP, double roundings) {
    double perDepth = roundings * Logs.EPSILON;
    return new LatticeLaw(first, logP, perDepth * (1 + Math.log(logP.length)), perDepth);
  }

  /** The law of factor·Q, for a positive factor. */
  public LatticeLaw scaled(double factor, Bins newBins) {
    return new LatticeLaw(first, logP, error, errorPerDepth, spacing * factor, newBins);
  }

  private double value(int i) {
    return (double) (first + i) * spacing;
  }

  private Histogram gather() {
    if (spacing == bins.width()) {
      return values;
    }
    long lowest = bins.indexOf(value(0));
    double[] sums = new double[bins.count(lowest, bins.indexOf(value(logP.length - 1)))];
    Arrays.fill(sums, Logs.ZERO);
    for (int i = 0; i < logP.length; i++) {
      int k = (int) (bins.indexOf(value(i)) - lowest);
      sums[k] = Logs.add(sums[k], logP[i]);
    }
    return new Histogram(
        lowest, sums, Logs.ZERO, error, errorPerDepth + logP.length * Logs.EPSILON);
  }

  @Override
  public Bounded logMoment(double lambda) {
    double[] terms = new double[logP.length];
    Arrays.setAll(terms, i -> logP[i] + lambda * value(i));
    double log = Logs.sum(terms);
    double bound = error + 4 * Logs.EPSILON * (1 + Math.abs(log));
    for (int i = 0; i < terms.length; i++) {
      if (logP[i] > Logs.ZERO) {
        double depth = 1 + Math.abs(logP[i]);
        double rounding = 4 * Logs.EPSILON * (depth + Math.abs(lambda * value(i)));
        bound += Math.exp(terms[i] - log) * (errorPerDepth * depth + rounding);
      }
    }
    return new Bounded(log, bound);
  }

  @Override
  public Bounded logProbability(long k) {
    return binned.get().logProbability(k);
  }

  @Override
  public Bounded logTail(double threshold) {
    // Bins far wider than the spacing must not make neighbouring values equal.
    double slack = Math.min(0.5, Bins.TOLERANCE * bins.width() / spacing);
    return values.logTail(threshold / spacing + slack);
  }

  @Override
  public Support span(double logFloor) {
    return binned.get().span(logFloor);
  }
}
