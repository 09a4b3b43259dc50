package org.tiltbench.samplers.windows;

import java.util.OptionalDouble;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;

/**
 * How windows are laid out.
 *
 * @param spring the κ of harmonic windows; by default they are 0.45 as wide as the natural law of
 *     Q, unless that would leave them a single value
 * @param spacing between neighbouring windows, in their standard deviations of Q
 */
public record WindowSettings(Bias bias, OptionalDouble spring, double spacing) {
  public static final WindowSettings LINEAR =
      new WindowSettings(Bias.LINEAR, OptionalDouble.empty(), 1.5);
  public static final WindowSettings HARMONIC =
      new WindowSettings(Bias.HARMONIC, OptionalDouble.empty(), LINEAR.spacing);

  public WindowSettings {
    Require.within("spacing", spacing, 0.1, 100);
    spring.ifPresent(kappa -> Require.within("spring", kappa, 1e-24, 1e24));
    if (spring.isPresent() && bias != Bias.HARMONIC) {
      throw new BadInputException("spring goes with bias=harmonic");
    }
  }
}
