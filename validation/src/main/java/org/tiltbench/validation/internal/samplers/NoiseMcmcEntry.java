package org.tiltbench.validation.internal.samplers;

import java.util.OptionalDouble;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.noise.NoiseMcmc;
import org.tiltbench.samplers.noise.NoiseProgram;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.plugin.Parameter;

/** The sampler {@code noise-mcmc}. */
public final class NoiseMcmcEntry extends NoiseEntry {

  public NoiseMcmcEntry() {
    super(
        "noise-mcmc",
        "Metropolis over a program's uniform numbers, with replica exchange and MBAR.",
        Parameter.auto(
            "redraws",
            "n_c, the numbers redrawn in a step; auto tunes each window to 50% acceptance"),
        WindowParameters.BIAS,
        WindowParameters.SPRING,
        WindowParameters.SPACING,
        DURATION);
  }

  @Override
  Sampler<NoiseProgram> sampler(Arguments given, OptionalDouble duration) {

    return new NoiseMcmc(WindowParameters.read(given), given.optionalCount("redraws"), duration);
  }
}
