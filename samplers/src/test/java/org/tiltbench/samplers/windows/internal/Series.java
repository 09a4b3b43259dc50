package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.markov.Normals;

/** Normal series with the autocorrelation ρ^k, whose τ_c is (1 + ρ)/(2(1 − ρ)). */
final class Series {
  private Series() {}

  static double[] of(int length, double mean, double rho, Seed seed) {
    double[] values = new double[length];
    Normals.of(seed.stream()).fill(values, length);
    for (int i = 1; i < length; i++) {
      values[i] = rho * values[i - 1] + Math.sqrt(1 - rho * rho) * values[i];
    }
    return Arrays.stream(values).map(value -> value + mean).toArray();
  }
}
