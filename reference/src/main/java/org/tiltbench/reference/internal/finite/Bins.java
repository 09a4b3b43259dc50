package org.tiltbench.reference.internal.finite;

import java.util.function.LongFunction;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.numerics.Logs;

/** Bin k is [(k − ½)·width, (k + ½)·width). */
public record Bins(double width) {
  /** A value within this many bins of an edge or a threshold counts as equal to it. */
  public static final double TOLERANCE = 1e-9;

  public long indexOf(double value) {
    return (long) Math.floor(value / width + 0.5 + TOLERANCE);
  }

  public double lowerEdge(long k) {
    return ((double) k - 0.5) * width;
  }

  /** The number of bins from first to last, which is refused if it is more than a span holds. */
  public int count(long first, long last) {
    if ((double) last - (double) first >= Require.SPAN) {
      throw new NoExactAnswerException(
          "the support holds more than " + Require.SPAN + " bins of " + width + "; widen the bin");
    }
    return (int) (last - first + 1);
  }

  /** Tabulates bins first to last, and gives each the error of the worst, relative to its depth. */
  public Histogram tabulate(long first, long last, LongFunction<Bounded> logProbability) {
    double[] logP = new double[count(first, last)];
    double errorPerDepth = 0;
    for (int i = 0; i < logP.length; i++) {
      Bounded bin = logProbability.apply(first + i);
      logP[i] = bin.value();
      errorPerDepth = Math.max(errorPerDepth, bin.error() / (1 + Math.abs(bin.value())));
    }
    return new Histogram(first, logP, Logs.ZERO, 0, errorPerDepth);
  }
}
