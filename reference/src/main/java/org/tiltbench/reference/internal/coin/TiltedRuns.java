package org.tiltbench.reference.internal.coin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * The leading eigenvalue z and the eigenvectors of the tilted matrix of one toss. State i is the
 * number of heads in the run in progress, and state {@code length} is a run already counted.
 */
public final class TiltedRuns {
  private final double p;
  private final double q;
  private final int length;
  private final double lambda;

  /** z − p, kept apart because z tends to p at very negative λ if heads are likely. */
  private final double gap;

  /** λ may be minus infinity. */
  public TiltedRuns(double p, int length, double lambda) {
    this.p = p;
    this.q = 1 - p;
    this.length = length;
    this.lambda = lambda;
    // Positive doubles are ordered like their bits, so this bisection ends at neighbours.
    long low = Double.doubleToLongBits(Double.MIN_NORMAL);
    long high = Double.doubleToLongBits(2 + Math.exp(lambda));
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (renewal(Double.longBitsToDouble(middle)) > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    gap = Double.longBitsToDouble(high);
  }

  /** Σ weight·z^(−tosses) over the ways from one tail to the next. It is 1 at the eigenvalue. */
  private double renewal(double trialGap) {
    double z = p + trialGap;
    double sum = Math.exp(lambda) * q / trialGap;
    for (int i = 0; i < length; i++) {
      sum = (q + p * sum) / z;
    }
    return sum;
  }

  /** ln z. The renewal sum falls at least as fast as 1/z, so its rounding bounds the error. */
  public Bounded psi() {
    double z = p + gap;
    double error = 4 * Logs.EPSILON * (length + 2);
    // Summed, the renewal equation reads z − 1 = q (e^λ − 1) (p/z)^length, which keeps the digits
    // of a small ψ.
    double excess = q * Math.expm1(lambda) * Math.pow(p / z, length);
    if (Math.abs(excess) * length < 0.25) {
      double bound = 2 * Math.abs(excess) * (length + 1) * error;
      return new Bounded(Math.log1p(excess), lambda == 0 ? 0 : bound + Double.MIN_NORMAL);
    }
    return new Bounded(Math.log(z), error + Math.ulp(Math.log(z)));
  }

  /** ⟨r, U₂^tosses h²⟩ / (z^(2·tosses) ⟨r, h⟩²) − 1, where U₂ evolves the squared weights. */
  public double cloningStepVariance(int tosses, boolean tiltedDynamics) {
    double[] r = population();
    double[] h = prospects();
    double[] squares = Arrays.stream(h).map(x -> x * x).toArray();
    double logScale = -2 * tosses * psi().value();
    for (int n = 0; n < tosses; n++) {
      squares = squaredWeightsOfToss(squares, tiltedDynamics);
      double largest = Arrays.stream(squares).max().orElseThrow();
      for (int i = 0; i <= length; i++) {
        squares[i] /= largest;
      }
      logScale += Math.log(largest);
    }
    double log = logScale + Math.log(dot(r, squares)) - 2 * Math.log(dot(r, h));
    return lambda == 0 ? 0 : Math.max(0, Math.expm1(log));
  }

  /** Plain walkers carry e^λ on completing a run, and tilted ones the row sum on any try at it. */
  private double[] squaredWeightsOfToss(double[] after, boolean tiltedDynamics) {
    double[] before = new double[length + 1];
    Arrays.setAll(before, i -> q * after[0] + p * after[Math.min(length, i + 1)]);
    double completion = p * Math.exp(lambda);
    before[length - 1] =
        tiltedDynamics
            ? (q + completion) * (q * after[0] + completion * after[length])
            : q * after[0] + completion * Math.exp(lambda) * after[length];
    return before;
  }

  /** The left eigenvector r, with sum 1. */
  private double[] population() {
    double[] r = new double[length + 1];
    Arrays.setAll(r, i -> Math.pow(p / (p + gap), i));
    r[length] = r[length - 1] * p * Math.exp(lambda) / gap;
    double sum = Arrays.stream(r).sum();
    return Arrays.stream(r).map(x -> x / sum).toArray();
  }

  /** The right eigenvector h, which is 1 after a tail. */
  private double[] prospects() {
    double[] h = new double[length + 1];
    h[length] = q / gap;
    for (int i = length - 1; i >= 0; i--) {
      h[i] = (q + p * h[i + 1] * (i == length - 1 ? Math.exp(lambda) : 1)) / (p + gap);
    }
    return h;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
