package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.tiltbench.samplers.Diagnostics;

/**
 * The integrated autocorrelation time of a series, τ_c = ½ + Σρ(k), which is Ray, Chan and Limmer's
 * eq. 41 by the trapezoid rule. Independent values have ½, and N values are worth N/2τ_c of those.
 *
 * @param time in steps of the series; half its length if it is constant, as if it were one value
 * @param length of the series
 */
public record Autocorrelation(double time, int length, boolean constant) {
  /** In fewer independent values than this, the estimate of τ_c is itself too low. */
  private static final double FEWEST_INDEPENDENT = 50;

  /** A stretch of this many values is tried first, since the transform costs more than a move. */
  private static final int USUAL_STRETCH = 1 << 13;

  /** Independent values in a stretch that fix τ_c to about 20%. */
  private static final double ENOUGH_INDEPENDENT = 300;

  public static Autocorrelation of(double[] series) {
    for (long stretch = USUAL_STRETCH; ; stretch *= 8) {
      int from = (int) Math.max(0, series.length - stretch);
      double[] values = Arrays.copyOfRange(series, from, series.length);
      boolean constant = StatUtils.min(values) == StatUtils.max(values);
      double time = constant ? values.length / 2.0 : integrate(covariances(values));
      if (from == 0 || values.length > 2 * time * ENOUGH_INDEPENDENT) {
        return new Autocorrelation(time, series.length, constant);
      }
    }
  }

  /** Whether the series is too short for its τ_c, and for error bars that rest on it. */
  public boolean tooShort() {
    return length < 2 * time * FEWEST_INDEPENDENT;
  }

  /** The same, with a time that is known to be no shorter than this. */
  public Autocorrelation atLeast(double shortest) {
    return new Autocorrelation(Math.max(time, shortest), length, constant);
  }

  /** Adds the reasons to distrust a chain that gave this series. */
  public Diagnostics.Builder doubt(Diagnostics.Builder diagnostics) {
    return diagnostics
        .doubtIf(constant, "Q never changed in a window: use more work or a weaker tilt")
        .doubtIf(
            !constant && tooShort(),
            "a chain ran for under 100 times its tau_c: use more work or a shorter time");
  }

  /** By Wiener and Khinchin's theorem, padded so that no lag wraps round. Not normalised. */
  private static double[] covariances(double[] values) {
    double mean = StatUtils.mean(values);
    double[][] data = new double[2][4 * Integer.highestOneBit(values.length - 1)];
    for (int i = 0; i < values.length; i++) {
      data[0][i] = values[i] - mean;
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int i = 0; i < data[0].length; i++) {
      data[0][i] = data[0][i] * data[0][i] + data[1][i] * data[1][i];
      data[1][i] = 0;
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
    return Arrays.copyOf(data[0], values.length);
  }

  /**
   * Geyer's initial monotone sequence: for a reversible chain the sums of neighbouring lags are
   * positive and fall, so whatever breaks that is noise. No series is credited with more than its
   * length.
   */
  private static double integrate(double[] covariances) {
    double sum = 0;
    double pair = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < covariances.length; lag += 2) {
      pair = Math.min(pair, covariances[lag] + covariances[lag + 1]);
      if (pair <= 0) {
        break;
      }
      sum += pair;
    }
    return Math.max(0.5, sum / covariances[0] - 0.5);
  }
}
