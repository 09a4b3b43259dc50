package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.noise.NoiseMcmc;
import org.tiltbench.samplers.noise.NoiseProgram;

/** The sampler {@code noise-mcmc}. */
final class NoiseMcmcEntry extends NoiseEntry {
  @Override
  public String name() {
    return "noise-mcmc";
  }

  @Override
  public String summary() {
    return "Metropolis over a program's uniform numbers, with replica exchange and MBAR.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(
            "redraws",
            Parameter.AUTO,
            "n_c, the numbers redrawn in a step; auto tunes each window to 50% acceptance"),
        WindowParameters.BIAS,
        WindowParameters.SPRING,
        WindowParameters.SPACING,
        DURATION);
  }

  @Override
  Sampler<NoiseProgram> sampler(Arguments given, OptionalDouble duration) {
    OptionalInt redraws =
        given.isGiven("redraws") ? OptionalInt.of(given.count("redraws")) : OptionalInt.empty();
    return new NoiseMcmc(WindowParameters.read(given), redraws, duration);
  }
}
