package org.tiltbench.validation.internal.samplers;

import java.util.OptionalDouble;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.noise.NoiseProgram;
import org.tiltbench.samplers.noise.WangLandau;
import org.tiltbench.validation.internal.choices.Arguments;

/** The sampler {@code wang-landau}. */
public final class WangLandauEntry extends NoiseEntry {

  public WangLandauEntry() {
    super(
        "wang-landau",
        "A flat histogram over a program's uniform numbers: learned weights, then a run at fixed ones.",
        DURATION);
  }

  @Override
  Sampler<NoiseProgram> sampler(Arguments given, OptionalDouble duration) {
    return new WangLandau(duration);
  }
}
