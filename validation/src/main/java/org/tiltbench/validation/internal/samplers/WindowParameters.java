package org.tiltbench.validation.internal.samplers;

import org.tiltbench.samplers.windows.Bias;
import org.tiltbench.samplers.windows.WindowSettings;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.plugin.Parameter;

/** The settings that the samplers which join windows have in common. */
final class WindowParameters {
  static final Parameter BIAS =
      new Parameter("bias", "linear", "the windows' form: linear or harmonic");
  static final Parameter SPRING = Parameter.auto("spring", "the kappa of harmonic windows");
  static final Parameter SPACING =
      Parameter.of(
          "spacing",
          WindowSettings.LINEAR.spacing(),
          "between windows, in their standard deviations");

  private WindowParameters() {}

  static WindowSettings read(Arguments given) {
    return new WindowSettings(
        given.constant("bias", Bias.class),
        given.optionalNumber("spring"),
        given.number("spacing"));
  }
}
