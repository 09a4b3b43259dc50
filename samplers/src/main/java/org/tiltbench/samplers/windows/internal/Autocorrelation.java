package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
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
      double time =
          constant ? values.length / 2.0 : integrate(new Covariances(values), values.length);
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

  /**
   * Geyer's initial monotone sequence: for a reversible chain the sums of neighbouring lags are
   * positive and fall, so whatever breaks that is noise. No series is credited with more than its
   * length.
   */
  private static double integrate(Covariances covariances, int length) {
    double sum = 0;
    double pair = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < length; lag += 2) {
      pair = Math.min(pair, covariances.at(lag) + covariances.at(lag + 1));
      if (pair <= 0) {
        break;
      }
      sum += pair;
    }
    return Math.max(0.5, sum / covariances.at(0) - 0.5);
  }
}
