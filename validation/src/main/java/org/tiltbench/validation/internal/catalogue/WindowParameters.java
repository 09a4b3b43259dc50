package org.tiltbench.validation.internal.catalogue;

import org.tiltbench.samplers.windows.Bias;
import org.tiltbench.samplers.windows.WindowSettings;

/** The settings and the checks that the samplers which join windows have in common. */
final class WindowParameters {
  static final Parameter BIAS =
      new Parameter("bias", "linear", "the windows' form: linear or harmonic");
  static final Parameter SPRING =
      new Parameter("spring", Parameter.AUTO, "the kappa of harmonic windows");
  static final Parameter SPACING =
      Parameter.of(
          "spacing",
          WindowSettings.LINEAR.spacing(),
          "between windows, in their standard deviations");

  private static final double DEPTH = 4e-3;

  private WindowParameters() {}

  static WindowSettings read(Arguments given) {
    return new WindowSettings(
        given.constant("bias", Bias.class),
        given.optionalNumber("spring"),
        given.number("spacing"));
  }

  static Design distribution(Points points, Choice sampler) {
    return points.distribution(sampler.with("bias", "harmonic"), DEPTH);
  }

  static Design tail(Points points, Choice sampler) {
    return points.tail(sampler, DEPTH);
  }

  static Design rateFunction(Points points, Choice sampler) {
    return points.rateFunction(sampler, 4, 2 * Design.COARSE_PSI_TOLERANCE);
  }
}
