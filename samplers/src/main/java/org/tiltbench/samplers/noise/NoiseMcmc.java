package org.tiltbench.samplers.noise;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.windows.WindowSettings;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Umbrella;
import org.tiltbench.samplers.windows.internal.Window;

/**
 * Metropolis over a program's uniform numbers, on a ladder of windows that exchange their states
 * and are joined by MBAR.
 *
 * @param redraws n_c, the entries redrawn in a step; by default each window's is tuned to 50%
 *     acceptance
 * @param duration the program's time when the long-time limit is asked for
 */
public record NoiseMcmc(WindowSettings windows, OptionalInt redraws, OptionalDouble duration)
    implements Sampler<NoiseProgram> {
  public NoiseMcmc {
    duration.ifPresent(time -> Require.time("duration", time));
    redraws.ifPresent(count -> Require.within("redraws", count, 1, Require.MOST_UNIFORMS));
  }

  @Override
  public List<Estimate> estimate(NoiseProgram program, Question question, Run run) {
    return ProgramQuestions.answer(
        program,
        question,
        duration,
        run,
        (finite, own) -> umbrella(program, finite.time()).answer(finite, own));
  }

  Umbrella umbrella(NoiseProgram program, double time) {
    return new Umbrella(program, time, windows, seed -> natural(program, time, seed));
  }

  private Ensemble natural(NoiseProgram program, double time, Seed seed) {
    UniformVector state = new UniformVector(program, time, seed.child("start").stream());
    return new NoiseChain(state, Window.NATURAL, redraws, state.length(), seed);
  }
}
