package org.tiltbench.validation.internal.catalogue;

import java.util.List;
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

  private static final double DEPTH = 1e-3;

  private WindowParameters() {}

  static WindowSettings read(Arguments given) {
    return new WindowSettings(
        given.constant("bias", Bias.class),
        given.optionalNumber("spring"),
        given.number("spacing"));
  }

  static List<Design> designs(Problem problem, Choice sampler) {
    Points points = Points.byMoment(problem, 2);
    return List.of(
        new Design(
            sampler.with("bias", "harmonic"), points.distribution(DEPTH), Design.LOG_P_TOLERANCE),
        new Design(sampler, points.tail(DEPTH), Design.LOG_P_TOLERANCE),
        points.rateFunction(sampler, 4, 2 * Design.COARSE_PSI_TOLERANCE));
  }
}
