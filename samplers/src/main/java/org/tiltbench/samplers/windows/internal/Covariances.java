package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.tiltbench.samplers.internal.Lazy;

/**
 * The sums of a series' products with itself at each lag, about its mean. Most series forget within
 * a few lags, for which plain sums are far cheaper than a transform.
 */
final class Covariances {
  private static final int MOST_SUMMED = 128;

  private final double[] centred;
  private final Lazy<double[]> transformed = new Lazy<>(this::transformed);

  Covariances(double[] values) {
    double mean = StatUtils.mean(values);
    centred = Arrays.stream(values).map(value -> value - mean).toArray();
  }

  double at(int lag) {
    if (lag >= MOST_SUMMED) {
      return transformed.get()[lag];
    }
    double sum = 0;
    for (int i = lag; i < centred.length; i++) {
      sum += centred[i] * centred[i - lag];
    }
    return sum;
  }

  /** By Wiener and Khinchin's theorem, padded so that no lag wraps round. */
  private double[] transformed() {
    int padded = 4 * Integer.highestOneBit(centred.length - 1);
    double[][] data = {Arrays.copyOf(centred, padded), new double[padded]};
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int i = 0; i < padded; i++) {
      data[0][i] = data[0][i] * data[0][i] + data[1][i] * data[1][i];
      data[1][i] = 0;
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
    return data[0];
  }
}
