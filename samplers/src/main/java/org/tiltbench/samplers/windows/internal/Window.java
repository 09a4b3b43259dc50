package org.tiltbench.samplers.windows.internal;

import java.util.Locale;

/**
 * The weight exp(λQ − κ(Q − centre)²) on paths. With a spring the tilt only moves the minimum, but
 * it is kept apart so that the centre is where the paths are.
 */
public record Window(double lambda, double spring, double centre) implements Weighting {
  public static final Window NATURAL = linear(0);

  public static Window linear(double lambda) {
    return new Window(lambda, 0, 0);
  }

  @Override
  public double logWeight(double q) {
    return lambda * q - spring * (q - centre) * (q - centre);
  }

  @Override
  public double tiltAt(double q) {
    return lambda - 2 * spring * (q - centre);
  }

  @Override
  public String label() {
    return spring == 0
        ? String.format(Locale.ROOT, "lambda = %.4g", lambda)
        : String.format(Locale.ROOT, "centre = %.4g", centre);
  }
}
