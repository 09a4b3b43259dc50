package org.tiltbench.validation.internal.faults;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.tiltbench.samplers.noise.NoiseProgram;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;

/** The chains over a program's numbers, each with one mistake in how those are kept. */
final class NoiseFaults {
  private NoiseFaults() {}

  static BiFunction<Problem, Choice, Driver> on(Class<? extends DamagedProgram> damage) {
    return (problem, sampler) ->
        Catalogue.driver(
            problem.withModel(Damaged.of((NoiseProgram) problem.model(), damage)), sampler);
  }

  interface DamagedProgram extends NoiseProgram, Damaged<NoiseProgram> {}

  /**
   * A run exchanges its first and last numbers afterwards, so a rejected redraw is undone in the
   * wrong place.
   */
  interface NotUndone extends DamagedProgram {
    @Override
    default double run(double[] uniforms, int time) {
      double current = sound().run(uniforms, time);
      double first = uniforms[0];
      uniforms[0] = uniforms[uniforms.length - 1];
      uniforms[uniforms.length - 1] = first;
      return current;
    }
  }

  /** The last number lies outside the vector, so it is never redrawn. */
  interface OneShort extends DamagedProgram {
    @Override
    default long uniforms(int time) {
      return sound().uniforms(time) - 1;
    }

    @Override
    default double run(double[] uniforms, int time) {
      return sound().run(Arrays.copyOf(uniforms, uniforms.length + 1), time);
    }
  }
}
