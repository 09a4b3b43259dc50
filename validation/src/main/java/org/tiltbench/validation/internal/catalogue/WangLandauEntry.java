package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.OptionalDouble;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.noise.NoiseProgram;
import org.tiltbench.samplers.noise.WangLandau;

/** The sampler {@code wang-landau}. */
final class WangLandauEntry extends NoiseEntry {
  @Override
  public String name() {
    return "wang-landau";
  }

  @Override
  public String summary() {
    return "A flat histogram over a program's uniform numbers: learned weights, then a run at fixed ones.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(DURATION);
  }

  @Override
  Sampler<NoiseProgram> sampler(Arguments given, OptionalDouble duration) {
    return new WangLandau(duration);
  }
}
